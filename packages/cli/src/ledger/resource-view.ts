// Resources in a project's words: as rows, whole, and for `--json`.
import type { Describer } from "@jvx/app";
import { logicHashes } from "@jvx/compiler";
import type { LedgerResource } from "@jvx/devnet/memory";
import { summarise } from "@jvx/devnet/memory";
import type { Atom } from "@jvx/nock";
import { atomToBytes, byteLength } from "@jvx/nock";
import type { Bytes32, TaggedResource } from "@jvx/runtime";
import type { Paint } from "../terminal.ts";
import { quantityCell } from "../transaction-view.ts";
import { brief, count, grouped, printable } from "../words.ts";
import { shortHex } from "./receipt-view.ts";

/** One from a ledger knows its transactions; one in an intent does not. */
export type ShownResource = TaggedResource & Partial<LedgerResource>;

export const COLUMNS = ["id", "label", "quantity", "kind", "owner", "value", "logic"] as const;

export function hexOf(bytes: Bytes32 | Atom, size?: number): string {
  return Buffer.from(bytes instanceof Uint8Array ? bytes : atomToBytes(bytes, size)).toString(
    "hex",
  );
}

function isNobody(owner: string): boolean {
  return /^0+$/.test(owner);
}

/** One short cell for each of `COLUMNS`. */
export function resourceCells(describer: Describer, tagged: TaggedResource): string[] {
  const { id, kind, owner, quantity } = summarise(tagged);
  const words = describer.describe(tagged.resource);
  return [
    shortHex(id),
    brief(words.label),
    quantityCell(quantity),
    shortHex(kind),
    words.owner ?? (isNobody(owner) ? "-" : shortHex(owner)),
    brief(words.value),
    words.logic ?? `unknown (${shortHex(logicHashes(tagged.resource.logic).exact)})`,
  ];
}

export type Fact = readonly [name: string, text: string];

/** Every field, with nothing cut short. */
export function resourceFacts(describer: Describer, tagged: TaggedResource): Fact[] {
  const { resource } = tagged;
  const { kind, owner, quantity } = summarise(tagged);
  const words = describer.describe(resource);
  const key = isNobody(owner) ? "nobody" : owner;
  const size = count(byteLength(resource.logic), "byte");
  return [
    ["label", words.label],
    ["value", words.value],
    ["quantity", grouped(quantity)],
    ["owner", words.owner === undefined ? key : `${words.owner} (${key})`],
    ["logic", `${words.logic ?? "unknown"} (${size}, ${logicHashes(resource.logic).exact})`],
    ["kind", kind],
    ["nonce", hexOf(resource.nonce, 32)],
    ...(resource.randSeed === 0 ? [] : [["seed", String(resource.randSeed)] as const]),
    ...(resource.ephemeral ? [["ephemeral", "yes"] as const] : []),
  ];
}

export function factLines(facts: readonly Fact[], paint: Paint, indent = "  "): string[] {
  const width = Math.max(...facts.map(([name]) => name.length));
  return facts.map(
    ([name, text]) => `${indent}${paint("dim", name.padEnd(width))}  ${printable(text)}`,
  );
}

export function resourceToJson(describer: Describer, tagged: ShownResource): object {
  const { resource, createdIn, consumedIn } = tagged;
  const words = describer.describe(resource);
  return {
    ...summarise(tagged),
    labelAtom: String(resource.label),
    labelText: words.label,
    value: String(resource.value),
    valueText: words.value,
    logic: words.logic,
    logicHash: logicHashes(resource.logic).exact,
    ownerName: words.owner,
    nonce: hexOf(resource.nonce, 32),
    randSeed: String(resource.randSeed),
    createdIn,
    consumedIn,
  };
}
