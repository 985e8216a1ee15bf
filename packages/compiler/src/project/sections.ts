import type { CheckedModule } from "../model/module.ts";

/** The parts of a checked module, in the order in which they are stored. */
export const SECTIONS = ["header", "exports", "globals", "erased"] as const;

export function encodeSections(module: CheckedModule): string[] {
  return SECTIONS.map((section) => JSON.stringify(module[section]));
}

/** A module that parses each section when it is first used; most are never used at all. */
export function lazyModule(readSection: (index: number) => string): CheckedModule {
  const module = {};
  SECTIONS.forEach((section, index) => {
    Object.defineProperty(module, section, {
      configurable: true,
      enumerable: true,
      get(): unknown {
        const value: unknown = JSON.parse(readSection(index));
        Object.defineProperty(module, section, { value });
        return value;
      },
    });
  });
  return module as CheckedModule;
}

const originals = new WeakMap<CheckedModule, CheckedModule>();

/** The same module as another object. Sections that are not parsed yet stay so. */
export function anotherViewOf(module: CheckedModule): CheckedModule {
  const original = originals.get(module) ?? module;
  const view = Object.create(original) as CheckedModule;
  originals.set(view, original);
  return view;
}
