// The code of our library. Any change here changes the bytes of every logic that calls the
// library, and with them its resources' kind.
//
// An arm has a Nock body where a short one exists. Hashes, signatures, jam and the like would add
// kilobytes to each such logic and still be too slow to use, so they are left to their jets.

import { Cell, peg, textToAtom } from "@jvx/nock";
import { doorArms, type GateName } from "../axes.ts";
import {
  again,
  branch,
  call,
  callBlock,
  cons,
  crash,
  door,
  gate,
  increment,
  isCell,
  isZero,
  jetOnly,
  loop,
  not,
  own,
  same,
  sample,
  slam,
  slot,
  state,
  withSample,
  type Code,
} from "./code.ts";

const yes = 0;
const no = 1;
/** The sample of the block door for blocks of 2^3 bits. */
export const byteBlock = 3;

const text =
  (name: string): Code =>
  () =>
    new Cell(1, textToAtom(name));

/** The gates that have a Nock body. */
export function gateBodies(): Partial<Record<GateName, Code>> {
  const [a, b] = [sample(2), sample(3)];
  const dec = (x: Code): Code => call("dec", x);
  const unlessZero = (divisor: Code, body: Code): Code => branch(isZero(divisor), crash(), body);
  const orderBy = (key: (x: Code) => Code): Code =>
    loop(
      cons(key(a), key(b)),
      branch(same(state(2), state(3)), call("dor", sample()), call("lth", state())),
    );
  const tag = (prefix: string, resource: Code): Code =>
    callBlock("cat", byteBlock, text(prefix), call("jam", resource));
  const hasPrefix = (prefix: string): Code =>
    same(text(prefix), callBlock("end", byteBlock, prefix.length, sample()));
  const [logic, label, quantity] = [sample(2), sample(6), sample(30)];

  return {
    dec: unlessZero(
      sample(),
      loop(0, branch(same(sample(), increment(state())), state(), again(increment(state())))),
    ),
    add: branch(isZero(a), b, again(dec(a), increment(b))),
    sub: branch(isZero(b), a, again(dec(a), dec(b))),
    mul: branch(isZero(a), 0, call("add", b, again(dec(a), b))),
    div: unlessZero(b, branch(call("lth", a, b), 0, increment(again(call("sub", a, b), b)))),
    mod: call("sub", a, call("mul", b, call("div", sample()))),
    lth: branch(isZero(b), no, branch(isZero(a), yes, again(dec(a), dec(b)))),
    gth: call("lth", b, a),
    lte: not(call("gth", sample())),
    gte: not(call("lth", sample())),

    length: branch(isZero(sample()), 0, increment(again(b))),
    curry: gate(slam(own(peg(7, 12)), own(peg(7, 13)), sample())),
    foldr: branch(isZero(a), sample(peg(3, 13)), slam(b, sample(4), again(sample(5), b))),

    bex: branch(isZero(sample()), 1, call("mul", 2, again(dec(sample())))),
    mix: branch(
      same(a, b),
      0,
      call(
        "add",
        // Equality gives 0 for equal bits and 1 for different ones, which is their exclusive or.
        same(call("mod", a, 2), call("mod", b, 2)),
        call("mul", 2, again(call("div", a, 2), call("div", b, 2))),
      ),
    ),

    dor: branch(
      isCell(a),
      branch(
        isCell(b),
        branch(
          same(sample(4), sample(6)),
          again(sample(5), sample(7)),
          again(sample(4), sample(6)),
        ),
        no,
      ),
      branch(isCell(b), yes, call("lte", sample())),
    ),
    gor: orderBy((x) => call("mug", x)),
    mor: orderBy((x) => call("mug", call("mug", x))),

    commitment: tag("CM_", sample()),
    nullifier: tag("NF_", b),
    isCommitment: hasPrefix("CM_"),
    isNullifier: hasPrefix("NF_"),
    kind: call("shax", call("jam", label, logic)),
    resourceDelta: call("jam", cons(call("kind", sample()), call("mul", 2, quantity)), 0, 0),
  };
}

/** The code of each door. */
export function doorBodies(): Record<keyof typeof doorArms, Code> {
  const { block, random, set } = doorArms;
  const [a, b] = [sample(2), sample(3)];
  const blockSize = own(peg(7, 6));
  /** The least atom that does not fit in `count` blocks. */
  const limit = (count: Code): Code => call("bex", call("mul", count, call("bex", blockSize)));
  const reseeded = (salt: string): Code =>
    withSample(slot(1), call("shax", call("mix", text(salt), call("shax", sample()))));
  const [tree, item, left, right, rest] = [state(2), state(4), state(10), state(11), state(3)];

  return {
    block: door([
      [block.arms.lsh, gate(call("mul", b, limit(a)))],
      [block.arms.rsh, gate(call("div", b, limit(a)))],
      [block.arms.end, gate(call("mod", b, limit(a)))],
      [
        block.arms.met,
        gate(branch(isZero(sample()), 0, increment(again(call("div", sample(), limit(1)))))),
      ],
      [block.arms.cat, gate(call("add", a, call("mul", b, limit(callBlock("met", blockSize, a)))))],
    ]),
    random: door([
      [random.arms.raws, jetOnly()],
      [random.arms.split, cons(reseeded("split-l"), reseeded("split-r"))],
    ]),
    set: door([
      [
        set.arms.tap,
        loop(cons(sample(), 0), branch(isZero(tree), rest, again(right, item, again(left, rest)))),
      ],
    ]),
  };
}
