import type { Noun } from "@jvx/nock";
import type { EnterProbe, Probe } from "../twin/probes.ts";
import type { Printer } from "./printer.ts";

/** A call of one of the user's functions, or a `trace`. */
export interface Call {
  /** The function with its arguments, as Juvix that is cut short where it is long. */
  readonly call: string;
  /** Absent for a `trace`, and where the run ended within the call. */
  readonly result?: string | undefined;
  /** With that of its own calls. */
  readonly gas: number;
  readonly calls: readonly Call[];
  /** How many calls within it are left out, for their depth or their number. */
  readonly omitted: number;
}

interface Node {
  readonly show: () => string;
  readonly probe?: EnterProbe;
  readonly children: Node[];
  readonly startedAt: number;
  endedAt?: number;
  result?: Noun;
  omitted: number;
}

/** A run may make millions of calls, and nobody reads more than the first. */
const MOST_CALLS = 1000;
const DEEPEST = 200;

/** Records the calls of the user's functions. */
export class CallTree {
  readonly #printer: Printer;
  readonly #depth: number;
  readonly #root: Node = { show: () => "", children: [], startedAt: 0, omitted: 0 };
  /** The recorded calls that have not returned. */
  readonly #path = [this.#root];
  /** For each open `enter` or `call`, whether it is in `#path`. */
  readonly #open: boolean[] = [];
  #count = 0;
  #followsCaption = false;

  constructor(printer: Printer, depth: number) {
    this.#printer = printer;
    this.#depth = Math.min(depth, DEEPEST);
  }

  observe(probe: Probe, values: readonly Noun[], gas: number): void {
    const printer = this.#printer;
    if (probe.kind === "call") this.#open.push(false);
    else if (probe.kind === "return" && this.#open.pop()) this.#close(values[0]!, gas);
    else if (probe.kind === "trace") {
      // What an assertion reports is shown with its failure.
      const isReport = probe.isCaption || this.#followsCaption;
      this.#followsCaption = probe.isCaption;
      if (isReport) return;
      const show = (): string => `trace ${printer.argument(probe.type, values[0]!)}`;
      this.#add({ show, children: [], startedAt: gas, endedAt: gas, omitted: 0 });
    } else if (probe.kind === "enter") {
      const show = (): string => printer.call(probe.place.definition, probe.operands, values);
      const node = { show, probe, children: [], startedAt: gas, omitted: 0 };
      const isRecorded = this.#add(node);
      if (isRecorded) this.#path.push(node);
      this.#open.push(isRecorded);
    }
  }

  /**
   * The optimiser merges functions, so the real code has no gas for each. Its total, `gas`, is
   * shared out in proportion to what each call took of `watchedGas`, if that `isWhole`.
   */
  finish(
    call: string,
    result: string | undefined,
    gas: number,
    watchedGas: number,
    isWhole: boolean,
  ): Call {
    const scale = isWhole ? gas / Math.max(watchedGas, 1) : 1;
    const describe = (node: Node, most: number): Call => {
      const used = Math.round(((node.endedAt ?? watchedGas) - node.startedAt) * scale);
      const own = Math.min(Math.max(used, 0), most);
      return {
        call: node.show(),
        result:
          node.result === undefined
            ? undefined
            : this.#printer.brief(node.probe!.result, node.result),
        gas: own,
        calls: node.children.map((child) => describe(child, own)),
        omitted: node.omitted,
      };
    };
    return { ...describe(this.#root, gas), call, result, gas };
  }

  #add(node: Node): boolean {
    const parent = this.#path.at(-1)!;
    const fits = this.#path.length <= this.#depth && this.#count < MOST_CALLS;
    if (fits) this.#count++;
    if (fits) parent.children.push(node);
    else parent.omitted++;
    return fits;
  }

  #close(result: Noun, gas: number): void {
    const node = Object.assign(this.#path.pop()!, { result, endedAt: gas });
    // A constant that calls nothing would only be noise.
    if (node.probe!.operands.length + node.children.length + node.omitted > 0) return;
    this.#path.at(-1)!.children.pop();
    this.#count--;
  }
}
