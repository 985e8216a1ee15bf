// Which definitions go into the theories: the package's own, and whatever they use. One that HOL
// cannot express is reported and left out, with all that rests on it.
import type { Diagnostic, Span } from "@jvx/syntax";
import { components } from "../common/components.ts";
import { moduleOf, pathOf, type GlobalId, type ModuleId } from "../common/ids.ts";
import { remember } from "../common/remember.ts";
import type { ProjectModule } from "../project/build.ts";
import { projectError } from "../project/manifest.ts";
import { translateDefinition, type Translation } from "./declarations.ts";
import { groupsOf, type Group } from "./groups.ts";
import { Inexpressible, type Declaration } from "./hol.ts";
import type { Source } from "./source.ts";

/** Definitions that refer to each other, translated. */
interface Component {
  readonly module: ModuleId;
  readonly members: readonly GlobalId[];
  readonly uses: readonly GlobalId[];
  readonly groups: readonly Group[];
}

interface Cause {
  readonly culprit: GlobalId;
  readonly message: string;
}

export class Selection {
  /** Each comes after those that it uses. */
  readonly components: readonly Component[];
  readonly leftOut: readonly GlobalId[];
  readonly diagnostics: Diagnostic[] = [];
  readonly #source: Source;
  readonly #own: ReadonlySet<ModuleId>;
  readonly #onlyTypes: boolean;
  readonly #outcomes = new Map<GlobalId, Translation | Inexpressible>();
  readonly #causes = new Map<GlobalId, Cause>();

  constructor(source: Source, own: readonly ProjectModule[], onlyTypes: boolean) {
    this.#source = source;
    this.#own = new Set(own.map(({ id }) => id));
    this.#onlyTypes = onlyTypes;
    const wanted = own.flatMap((module) => definitionsOf(source, module));
    const sound = components(wanted, (id) => [...this.#usesOf(id).keys()]).flatMap(
      ({ members }) => this.#translate(members) ?? [],
    );
    this.leftOut = wanted.filter((id) => this.#causes.has(id));

    const needed = new Set(wanted.filter((id) => !this.#causes.has(id)));
    for (const id of needed) for (const used of this.#usesOf(id).keys()) needed.add(used);
    this.components = sound.filter(({ members }) => needed.has(members[0]!));
  }

  #translate(found: readonly GlobalId[]): Component | undefined {
    const members = found.toSorted(
      (a, b) => this.#source.global(a).start - this.#source.global(b).start,
    );
    const first = members[0]!;
    const groups = attempt(() =>
      groupsOf(members.flatMap((id) => declarationsOf(this.#outcomeOf(id)))),
    );
    if (groups instanceof Inexpressible) {
      return this.#refuse(members, { culprit: first, message: groups.message }, groups.at, true);
    }
    const uses = members.flatMap((id) => [...this.#usesOf(id)]);
    const blocked = uses.filter(([used]) => this.#causes.has(used));
    // An instance is not written, so a use that is has the better place.
    const [used, at] = blocked.find(([, place]) => place) ?? blocked[0] ?? [];
    if (used !== undefined)
      return this.#refuse(members, this.#causes.get(used)!, at, !this.#own.has(moduleOf(used)));
    return { module: moduleOf(first), members, uses: uses.map(([id]) => id), groups };
  }

  /** A fault in a dependency is reported where the package uses it. */
  #refuse(
    members: readonly GlobalId[],
    cause: Cause,
    at: Span | undefined,
    isNews: boolean,
  ): undefined {
    for (const id of members) this.#causes.set(id, cause);
    const id = members[0]!;
    if (!isNews || !this.#own.has(moduleOf(id))) return;
    const { file } = this.#source.build.world.module(moduleOf(id)).header;
    const { culprit, message } = cause;
    this.diagnostics.push(
      projectError(
        "compile/isabelle",
        file,
        at ?? this.#source.global(id),
        `HOL cannot express ${message}`,
        {
          label:
            culprit === id
              ? `in \`${pathOf(id)}\``
              : `this needs \`${pathOf(culprit)}\`, which has that`,
          hint: "mark the definition `{-# isabelle-ignore: true #-}`, and model it by hand",
        },
      ),
    );
  }

  #usesOf(id: GlobalId): Translation["uses"] {
    const outcome = this.#outcomeOf(id);
    const uses = outcome instanceof Inexpressible ? [] : [...outcome.uses];
    return new Map(uses.filter(([used]) => !isIgnored(this.#source, used)));
  }

  #outcomeOf(id: GlobalId): Translation | Inexpressible {
    return remember(this.#outcomes, id, () =>
      attempt(() => translateDefinition(this.#source, id, this.#onlyTypes)),
    );
  }
}

/** In source order, with a record's projections after it. */
function definitionsOf(source: Source, { checked }: ProjectModule): GlobalId[] {
  return checked.globals
    .filter(
      ({ id, kind }) =>
        kind !== "constructor" &&
        (source.statementOf(id) ?? source.projectedBy(id)) &&
        !isIgnored(source, id),
    )
    .sort((a, b) => a.start - b.start)
    .map(({ id }) => id);
}

function isIgnored(source: Source, id: GlobalId): boolean {
  return source.pragmasOf(source.projectedBy(id)?.data ?? id)["isabelle-ignore"] === true;
}

function attempt<Result>(action: () => Result): Result | Inexpressible {
  try {
    return action();
  } catch (error) {
    if (error instanceof Inexpressible) return error;
    throw error;
  }
}

function declarationsOf(outcome: Translation | Inexpressible): readonly Declaration[] {
  if (outcome instanceof Inexpressible) throw outcome;
  return outcome.declarations;
}
