import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { compile, PRIME, prove, setup, synthesize, verify } from "../src/index.ts";
import { pack, unpack } from "../src/proof/container.ts";
import { refusal } from "./support.ts";

const TEXT = "pub square; root * root = square;";
const SECRET = 0x1234_5678_9abc_def0_1357_9bdfn;
const inputs = { root: SECRET, square: SECRET * SECRET };

const parameters = setup({ maxDegree: 6 });
const circuit = synthesize(parameters, compile(TEXT));
const proof = prove(parameters, circuit, inputs);
const files = { parameters, circuit, proof };

function verifyWith(changed, expected) {
  const all = { ...files, ...changed };
  return verify(all.parameters, all.circuit, all.proof, expected);
}

/** A file with one section changed, and a checksum to match. */
function edited(kind, index, change) {
  const sections = unpack(kind, files[kind]);
  return { [kind]: pack(kind, sections.with(index, change(Buffer.from(sections[index])))) };
}
const fields = (changes) => (section) => ({ ...JSON.parse(section), ...changes });

test("a proof gives its public inputs, and holds no private one", () => {
  expect(verifyWith({})).toEqual({ square: inputs.square });
  const bytes = Buffer.from(SECRET.toString(16), "hex");
  for (const form of ["root", `${SECRET}`, SECRET.toString(16), bytes, bytes.toReversed()]) {
    expect(Buffer.from(proof).includes(form)).toBe(false);
  }
});

test("a verifier may compile the circuit for itself, from a file laid out otherwise", () => {
  const own = synthesize(parameters, compile(`// mine\n${TEXT}`, "mine.pir"), { unchecked: true });
  expect(verifyWith({ circuit: own })).toEqual({ square: inputs.square });
});

test("expected inputs must be public, and match", () => {
  expect(verifyWith({}, { square: `0x${inputs.square.toString(16)}` })).toHaveProperty("square");
  expect(refusal(() => verifyWith({}, { square: 4 })).code).toBe("rejected");
  expect(refusal(() => verifyWith({}, { root: SECRET })).message).toContain("no public input");
  expect(refusal(() => verifyWith({}, { square: undefined })).code).toBe("inputs");
  expect(() => verifyWith({}, new Map([["square", 4]]))).toThrow(TypeError);
});

test("`prove` names a false equation and its calls, from the circuit file alone", () => {
  const text = "def zero n = { n = 0 };\ndef same a b = zero (a - b);\nsame x 5;";
  const file = synthesize(parameters, compile(text, "same.pir"), { unchecked: true });
  const { code, message } = refusal(() => prove(parameters, file, { x: 3 }));
  expect(code).toBe("unsatisfied");
  expect(message).toMatch(/same\.pir:1:16[^]*-2 is not 0[^]*`zero`[^]*`same`[^]*x = 3/);
});

test("parameters that are too small say what would do", () => {
  const large = compile("iter 200 fun n { n * n } x = 1;");
  expect(refusal(() => synthesize(parameters, large))).toMatchObject({
    code: "size",
    neededDegree: 7,
  });
  expect(refusal(() => synthesize(setup({ maxDegree: 1 }), compile("1;"))).neededDegree).toBe(5);
  expect(() => setup({ maxDegree: 19 })).toThrow(RangeError);
});

describe.each(Object.keys(files))("a %s file", (kind) => {
  const file = Buffer.from(files[kind]);
  const later = Buffer.from(file.toString("latin1").replace(" 1\n", " 2\n"), "latin1");
  test.each([
    ["empty", Buffer.alloc(0), "is empty"],
    ["foreign", Buffer.from("something else"), "not written by jvx"],
    ["cut short", file.subarray(0, -1), "is damaged"],
    ["only a heading", file.subarray(0, file.indexOf("\n") + 1), "is damaged"],
    ["one bit off", file.with(200, file[200] ^ 4), "is damaged"],
    ["of another kind", kind === "proof" ? circuit : proof, "file, found a"],
    ["of a later version", later, "format version 2"],
    ["without sections", pack(kind, []), "malformed"],
  ])("that is %s is refused", (_, bytes, words) => {
    const { code, message } = refusal(() => verifyWith({ [kind]: bytes }));
    expect([code, message]).toEqual(["file", expect.stringContaining(words)]);
  });
});

test("files that do not belong together are refused", () => {
  const others = setup({ maxDegree: 5 });
  expect(refusal(() => verifyWith({ parameters: others })).message).toContain("other parameters");
  expect(refusal(() => prove(others, circuit, inputs)).message).toContain("other parameters");
  const renamed = synthesize(parameters, compile(TEXT.replaceAll("square", "area")), {
    unchecked: true,
  });
  expect(refusal(() => verifyWith({ circuit: renamed })).message).toContain("another circuit");
});

describe("with a checksum to match", () => {
  test.each([
    [["4"], "rejected"],
    [[`${inputs.square + PRIME}`], "file"],
    [[`${inputs.square}`, "0"], "file"],
    [[], "file"],
  ])("the public values %j are refused", (publicValues, code) => {
    expect(refusal(() => verifyWith(edited("proof", 0, fields({ publicValues })))).code).toBe(code);
  });

  test("gates that are not the key's make no proof", () => {
    const swap = (section) => Buffer.from(String(section).replace('["*",', '["+",'));
    const forged = edited("circuit", 2, swap).circuit;
    const attempt = () => verifyWith({ proof: prove(parameters, forged, { root: 1, square: 2 }) });
    expect(refusal(attempt).code).toMatch(/file|rejected/);
  });

  test.each([
    ['["*",', '["%",'],
    ['["*",1,', '["*",9,'],
    ['"square",true', '"square",false'],
  ])("malformed gates are refused: %s as %s", (from, to) => {
    const forged = edited("circuit", 2, (it) => Buffer.from(String(it).replace(from, to))).circuit;
    expect(refusal(() => prove(parameters, forged, inputs)).code).toBe("file");
  });

  const repeatPoint = (points) => points.copyWithin(192, 128, 192);
  test.each([
    ["a wrong power", 2, repeatPoint, "one secret"],
    ["a wrong point of the basis", 3, repeatPoint, "one secret"],
    ["another secret in G2", 1, (points) => points.copyWithin(128, 0, 128), "one secret"],
    ["a point off the curve", 2, (points) => points.fill(1, 64, 70), "not on the curve"],
    ["the point at infinity", 1, (points) => points.fill(0, 128), "not on the curve"],
  ])("parameters with %s are refused", (_, section, change, words) => {
    const forged = edited("parameters", section, change).parameters;
    expect(refusal(() => synthesize(forged, compile(TEXT))).message).toContain(words);
  });
});

// Written once, by the first release of the format, from `every-gate.pir`. Never write them again.
test("files of version 1 still prove and verify", () => {
  const [pp, plonk, old] = ["params.pp", "circuit.plonk", "proof.plonk"].map((name) =>
    fs.readFileSync(new URL(`version-1/${name}`, import.meta.url)),
  );
  expect(verify(pp, plonk, old)).toEqual({ total: 25n });
  expect(verify(pp, plonk, prove(pp, plonk, { a: 4, b: 2, total: 14 }))).toEqual({ total: 14n });
});
