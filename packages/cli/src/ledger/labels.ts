// What the output of `run` and `submit` gains from the types of the program's own modules.
import type { Describer } from "@jvx/app";
import type { Receipt, ResourceSummary } from "@jvx/devnet/memory";
import { summarise } from "@jvx/devnet/memory";
import type { Noun } from "@jvx/nock";
import type { Report, TaggedResource } from "@jvx/runtime";
import { checkResult, describeLabel } from "@jvx/runtime";
import type { LoadedProgram } from "../programs.ts";
import type { LabelText } from "../transaction-view.ts";

type Resources = Pick<Report, "consumed" | "created">;

/** A node's receipt holds no resource whole, but what was sent to it does. */
export function resourcesIn(result: Noun): Resources {
  let report: Report | undefined;
  const sides = (): Report | undefined => (report ??= checkResult(result)?.report);
  return {
    get consumed() {
      return sides()?.consumed ?? [];
    },
    get created() {
      return sides()?.created ?? [];
    },
  };
}

async function describerOf({ source }: LoadedProgram): Promise<Describer> {
  const { Describer } = await import("@jvx/app");
  const { identityNames } = await import("./describer.ts");
  return new Describer({ build: source?.build, nameOfKey: identityNames() });
}

/** A label that is a text or a number needs no types, and most are. */
function isPlain(label: string): boolean {
  return /^["\d]/.test(label);
}

export async function labelsFor(
  program: LoadedProgram,
  { consumed, created }: Resources,
): Promise<LabelText> {
  const plain: LabelText = ({ label }) => describeLabel(label);
  const arePlain = [...consumed, ...created].every(({ resource }) => isPlain(plain(resource)));
  if (arePlain || !program.source) return plain;
  const describer = await describerOf(program);
  return (resource) => describer.describe(resource).label;
}

/** For a table: its labels are Juvix where that says more. */
export async function labelledReceipt(
  program: LoadedProgram,
  receipt: Receipt,
  resources: Resources,
): Promise<Receipt> {
  if ([...receipt.consumed, ...receipt.created].every(({ label }) => isPlain(label)))
    return receipt;
  const labelOf = await labelsFor(program, resources);
  return amend(receipt, resources, ({ resource }) => ({ label: labelOf(resource) }));
}

/** For `--json`: each resource has all the fields that `jvx resources` gives. */
export async function describedReceipt(
  program: LoadedProgram,
  receipt: Receipt,
  resources: Resources,
): Promise<Receipt> {
  const describer = await describerOf(program);
  const { resourceToJson } = await import("./resource-view.ts");
  return amend(receipt, resources, (tagged) => resourceToJson(describer, tagged));
}

function amend(
  receipt: Receipt,
  resources: Resources,
  fields: (tagged: TaggedResource) => object,
): Receipt {
  const byId = new Map(
    [...resources.consumed, ...resources.created].map((it) => [summarise(it).id, it]),
  );
  const amended = (summary: ResourceSummary): ResourceSummary => {
    const tagged = byId.get(summary.id);
    return { ...summary, ...(tagged && fields(tagged)) };
  };
  return {
    ...receipt,
    consumed: receipt.consumed.map(amended),
    created: receipt.created.map(amended),
  };
}
