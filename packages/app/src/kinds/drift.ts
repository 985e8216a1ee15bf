// How a project differs from its lock.
import type { KindsLock, Layout } from "./lock.ts";
import type { Survey, Surveyed, SurveyedLogic, SurveyedType } from "./survey.ts";

/** One difference between a lock and the source. */
export type Drift = { readonly subject: "logic" | "type"; readonly name: string } & (
  | {
      readonly change: "logic";
      readonly now: SurveyedLogic;
      /** The hash in the lock. */
      readonly was: string;
      /** What it reaches that is not as it was, each as a clause. */
      readonly causes: readonly string[];
    }
  | { readonly change: "layout"; readonly now: SurveyedType; readonly was: Layout }
  /** `was` is the hash of a logic. */
  | { readonly change: "removed"; readonly was: string | undefined }
  | { readonly change: "renamed"; readonly now: Surveyed }
  | { readonly change: "added"; readonly now: Surveyed }
  /** The type is as it was, but nothing stores it any more. */
  | { readonly change: "unused"; readonly now: Surveyed }
);

/** Whether existing resources may be affected. Any other drift only leaves the lock out of date. */
export function isBreaking({ change }: Drift): boolean {
  return change === "logic" || change === "layout" || change === "removed";
}

/**
 * Types come first, since they often explain the logics. A survey of only some modules needs
 * `isWhole: false`, or all that the others define would count as removed.
 */
export function findDrift(lock: KindsLock, survey: Survey, { isWhole = true } = {}): Drift[] {
  const types = typeDrift(lock, survey);
  const all = [...types, ...logicDrift(lock, survey, types)];
  return isWhole ? all : all.filter(({ change }) => change !== "removed" && change !== "unused");
}

export function isSameLayout(left: Layout, right: Layout): boolean {
  const [names, others] = [Object.keys(left), Object.keys(right)];
  return names.length === others.length && names.every((name) => left[name] === right[name]);
}

function typeDrift({ types: locked }: KindsLock, { types }: Survey): Drift[] {
  const subject = "type";
  const added = new Set(types.filter(({ name, isStored }) => isStored && !locked.has(name)));
  const drifts = [...locked].flatMap(([name, was]): Drift[] => {
    const now = types.find((it) => it.name === name);
    if (now && !isSameLayout(was, now.layout))
      return [{ subject, name, change: "layout", now, was }];
    if (now) return now.isStored ? [] : [{ subject, name, change: "unused", now }];
    const heir = [...added].find(({ layout }) => isSameLayout(was, layout));
    if (!heir) return [{ subject, name, change: "removed", was: undefined }];
    added.delete(heir);
    return [{ subject, name, change: "renamed", now: heir }];
  });
  return [...drifts, ...additions(subject, added)];
}

function logicDrift(lock: KindsLock, survey: Survey, ofTypes: readonly Drift[]): Drift[] {
  const subject = "logic";
  const added = new Set(survey.logics.filter(({ name }) => !lock.logics.has(name)));
  const causesIn = ({ reaches }: SurveyedLogic): string[] =>
    reaches.flatMap((name) => {
      if (ofTypes.some((it) => it.name === name && it.change === "layout")) {
        return `the layout of \`${name}\` has changed`;
      }
      const [was, now] = [lock.code.get(name), survey.code[name]];
      if (now === undefined || was === now) return [];
      return was === undefined ? `it now uses \`${name}\`` : `the code of \`${name}\` has changed`;
    });
  const drifts = [...lock.logics].flatMap(([name, { hash: was }]): Drift[] => {
    const now = survey.logics.find((it) => it.name === name);
    if (now?.hash === was) return [];
    if (now) return [{ subject, name, change: "logic", now, was, causes: causesIn(now) }];
    const heir = [...added].find(({ hash }) => hash === was);
    if (!heir) return [{ subject, name, change: "removed", was }];
    added.delete(heir);
    return [{ subject, name, change: "renamed", now: heir }];
  });
  return [...drifts, ...additions(subject, added)];
}

function additions(subject: Drift["subject"], added: Iterable<Surveyed>): Drift[] {
  return Array.from(added, (now) => ({ subject, name: now.name, change: "added", now }));
}
