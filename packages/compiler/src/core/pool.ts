import { Cell, type Atom } from "@jvx/nock";
import type { Constant, Routine } from "./terms.ts";

/** The ids and the interned constants of one compilation. Ids never show in its output. */
export class Pool {
  #lastId = 0;
  readonly #constants = new Map<number | string, Constant>();

  nextId(): number {
    return ++this.#lastId;
  }

  routine(description: Omit<Routine, "id" | "body">): Routine {
    return { id: this.nextId(), body: undefined, ...description };
  }

  atom(noun: Atom): Constant {
    const key = typeof noun === "number" ? noun : noun.toString(16);
    return (
      this.#constants.get(key) ??
      this.#intern(key, { kind: "atom", id: this.nextId(), noun, size: 1, codeDepth: 0 })
    );
  }

  pair(head: Constant, tail: Constant): Constant {
    const key = `${head.id}.${tail.id}`;
    const isData = head.noun !== undefined && tail.noun !== undefined;
    return (
      this.#constants.get(key) ??
      this.#intern(key, {
        kind: "pair",
        id: this.nextId(),
        noun: isData ? new Cell(head.noun, tail.noun) : undefined,
        size: head.size + tail.size,
        codeDepth: Math.max(head.codeDepth, tail.codeDepth),
        head,
        tail,
      })
    );
  }

  partial(routine: Routine, args: readonly Constant[]): Constant {
    const key = `${routine.id}(${args.map((arg) => arg.id).join()})`;
    return (
      this.#constants.get(key) ??
      this.#intern(key, {
        kind: "partial",
        id: this.nextId(),
        noun: undefined,
        size: args.reduce((size, arg) => size + arg.size, 1),
        codeDepth: args.reduce((depth, arg) => Math.max(depth, arg.codeDepth), 0) + 1,
        routine,
        args,
      })
    );
  }

  #intern(key: number | string, constant: Constant): Constant {
    this.#constants.set(key, constant);
    return constant;
  }
}
