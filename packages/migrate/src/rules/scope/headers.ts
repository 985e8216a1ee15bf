import { isLiterate } from "@jvx/syntax";
import { isBefore } from "../../age.ts";
import { LAST_BREAK } from "../../releases.ts";
import type { ModuleRule } from "../../rule.ts";
import { replace } from "../../source/edits.ts";

export const literateHeaders: ModuleRule = {
  name: "literate-headers",
  was: "before Juvix 0.6.10, the name of a literate module did not have to match its path",
  *find({ source, age, setting }) {
    const { name } = source.tree;
    const expected = setting.location.path.join(".");
    if (!name || !isLiterate(source.file) || !isBefore(age, LAST_BREAK)) return;
    // A file such as `read-me.en.juvix.md` has no name that a module could have.
    const isName = setting.location.path.every((segment) => /^[^\d\s.][^\s.]*$/.test(segment));
    if (isName && source.slice(name) !== expected)
      yield { at: name, edits: [replace(name, expected)] };
  },
};
