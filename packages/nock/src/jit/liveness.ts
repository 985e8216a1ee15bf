// A variable is live at a point if some path from there reads it before setting it. Code has no
// jumps but exits, and a loop carries only its parameters, so one walk backwards is exact.
import type { Call, Code, Statement, Variable } from "./code.ts";

export interface Liveness {
  /** The statements, less the assignments that nothing reads. */
  readonly statements: readonly Statement[];
  /** For each call, what is live once it returns, apart from its result. */
  readonly liveAcross: ReadonlyMap<Call, readonly Variable[]>;
  /** The variables that the statements set. */
  readonly locals: ReadonlySet<Variable>;
}

export function analyse(body: readonly Statement[]): Liveness {
  const liveAcross = new Map<Call, readonly Variable[]>();
  const locals = new Set<Variable>();

  /** Turns `live` from what is live after the block into what is live before it. */
  function prune(block: readonly Statement[], live: Set<Variable>): Statement[] {
    const read = ({ reads }: Code): void => reads.forEach((variable) => live.add(variable));
    const set = (variable: Variable): void => {
      live.delete(variable);
      locals.add(variable);
    };
    const kept: Statement[] = [];
    for (const statement of block.toReversed()) {
      switch (statement.kind) {
        case "assignment":
        case "allocation":
          if (!live.has(statement.result)) continue;
          set(statement.result);
          read(statement.value);
          break;
        case "effect":
          read(statement.code);
          if (statement.result !== undefined) set(statement.result);
          break;
        case "exit":
          live.clear();
          read(statement.code);
          break;
        case "call":
          set(statement.result);
          liveAcross.set(statement, [...live]);
          read(statement.value);
          break;
        case "branch": {
          const liveInYes = new Set(statement.yes.at(-1)?.kind === "exit" ? [] : live);
          const [yes, no] = [prune(statement.yes, liveInYes), prune(statement.no, live)];
          if (yes.length + no.length === 0) continue;
          for (const variable of liveInYes) live.add(variable);
          read(statement.test);
          kept.push({ kind: "branch", test: statement.test, yes, no });
          continue;
        }
      }
      kept.push(statement);
    }
    return kept.toReversed();
  }

  return { statements: prune(body, new Set()), liveAcross, locals };
}
