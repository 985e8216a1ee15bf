// A circuit file has three sections: a header and the verifying key, which are all that a verifier
// reads; and the prover's part, with the gates and, for its messages, the source.
//
// It holds gates, and not only source, so that it outlives changes to the compiler.
import type { Span } from "@jvx/syntax";
import {
  provedWires,
  type Call,
  type Netlist,
  type Origin,
  type Wire,
} from "../circuit/netlist.ts";
import type { Source } from "../errors.ts";
import { isIntegral, OPERATIONS, parseElement } from "../field.ts";
import { demand, fieldsOf, isWithin, pack, sha256, unpack } from "./container.ts";
import { MAX_COLUMNS, MAX_DEGREE, MIN_DEGREE, type Layout } from "./layout.ts";

export interface Header extends Layout {
  /** The checksum of the parameter file that the key was made under. */
  readonly parameters: string;
  readonly publicNames: readonly string[];
}

export interface ProverPart {
  readonly netlist: Netlist;
  readonly source: Source;
}

export function writeCircuit(header: Header, key: Uint8Array, part: ProverPart): Uint8Array {
  return pack("circuit", [header, key, encode(part)]);
}

export class CircuitFile {
  readonly header: Header;
  readonly key: Uint8Array;
  /** What a proof names it by. Comments, layout and the source's path make no difference. */
  readonly id: string;
  readonly #proverPart: Buffer;

  constructor(file: Uint8Array) {
    const [header, key, proverPart] = unpack("circuit", file);
    demand("circuit", header && key && proverPart);
    const { degree, columns, parameters, publicNames } = fieldsOf("circuit", header);
    demand(
      "circuit",
      isWithin(degree, MIN_DEGREE, MAX_DEGREE) && isWithin(columns, 1, MAX_COLUMNS),
    );
    demand("circuit", typeof parameters === "string");
    demand("circuit", Array.isArray(publicNames) && publicNames.every(isInputName));
    this.header = { degree, columns, parameters, publicNames };
    this.key = key;
    this.id = sha256(header, key).toString("hex");
    this.#proverPart = proverPart;
  }

  proverPart(): ProverPart {
    return decode(fieldsOf("circuit", this.#proverPart));
  }
}

function isInputName(name: unknown): name is string {
  return typeof name === "string" && /^[A-Za-z_]\w*(?:\.[01])*$/.test(name);
}

type Row = unknown[];

/** Each call, wire and equation is a row that ends with its place. A call is an index, or −1. */
function encode({ netlist, source }: ProverPart): object {
  const calls: Row[] = [];
  const indices = new Map<Call | undefined, number>([[undefined, -1]]);
  function place({ at, call }: Origin): Row {
    const unseen: Call[] = [];
    for (let it = call; it && !indices.has(it); it = it.caller) unseen.push(it);
    for (const it of unseen.reverse()) {
      indices.set(it, calls.length);
      calls.push([it.name ?? null, it.at.start, it.at.end, indices.get(it.caller)]);
    }
    return [at.start, at.end, indices.get(call)];
  }
  const wires = netlist.wires.map((wire): Row => {
    switch (wire.kind) {
      case "constant":
        return ["constant", String(wire.value)];
      case "input":
        return ["input", wire.name, wire.isPublic, wire.at.start, wire.at.end];
      case "fresh":
        return ["fresh", wire.hint, ...place(wire)];
      case "gate":
        return [wire.operation, wire.left, wire.right, ...place(wire)];
    }
  });
  const equations = netlist.equations.map((it) => [it.left, it.right, ...place(it)]);
  return { file: source.file, text: source.text, calls, wires, equations };
}

function decode(fields: Record<string, unknown>): ProverPart {
  const { file, text } = fields;
  demand("circuit", typeof file === "string" && typeof text === "string");
  const rows = (table: unknown): Row[] => {
    demand("circuit", Array.isArray(table) && table.every(Array.isArray));
    return table;
  };
  const within = (value: unknown, least: number, most: number): number => {
    demand("circuit", isWithin(value, least, most));
    return value;
  };
  const span = (start: unknown, end: unknown): Span => ({
    start: within(start, 0, text.length),
    end: within(end, 0, text.length),
  });

  const calls: Call[] = [];
  const origin = ([start, end, call]: Row): Origin => ({
    at: span(start, end),
    call: calls[within(call, -1, calls.length - 1)],
  });
  for (const [name, ...place] of rows(fields.calls)) {
    const { at, call } = origin(place);
    calls.push({ name: typeof name === "string" ? name : undefined, at, caller: call });
  }

  const wires: Wire[] = [];
  const earlier = (index: unknown): number => within(index, 0, wires.length - 1);
  const linked = ([left, right, ...place]: Row): Origin & { left: number; right: number } => ({
    left: earlier(left),
    right: earlier(right),
    ...origin(place),
  });
  function wireOf([kind, ...rest]: Row): Wire {
    if (kind === "constant") {
      const value = parseElement(String(rest[0]));
      demand("circuit", value !== undefined);
      return { kind, value };
    }
    if (kind === "input") {
      const [name, isPublic, start, end] = rest;
      demand("circuit", isInputName(name) && typeof isPublic === "boolean");
      return { kind, name, isPublic, at: span(start, end) };
    }
    if (kind === "fresh") return { kind, hint: earlier(rest[0]), ...origin(rest.slice(1)) };
    const operation = OPERATIONS.find((sign) => sign === kind);
    demand("circuit", operation);
    return { kind: "gate", operation, ...linked(rest) };
  }
  for (const row of rows(fields.wires)) wires.push(wireOf(row));
  const netlist = { wires, equations: rows(fields.equations).map(linked) };
  const isProved = provedWires(netlist);
  demand(
    "circuit",
    !wires.some((wire, at) => isProved[at] && wire.kind === "gate" && isIntegral(wire.operation)),
  );
  return { netlist, source: { file, text } };
}
