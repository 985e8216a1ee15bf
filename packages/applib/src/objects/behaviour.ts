// An object is the one resource of its kind, whose label is `["object/1" name id]`. A transaction
// consumes it and creates its successor, and attaches the calls that lead from one to the other.
// The logic replays those, so several calls need no resources in between.

import { anomaEncode, codec, type Codec } from "@jvx/anoma-encode";
import type { Noun } from "@jvx/nock";
import { defineKind, type Kind, type Resource } from "../kind.ts";
import * as args from "../logic/args.ts";
import * as nock from "../logic/formula.ts";
import type { Formula } from "../logic/formula.ts";
import { closeLogic, type LibraryOption, type Logic } from "../logic/logic.ts";
import { Term, testOf, type Condition } from "../logic/term.ts";

/** One call, as the rule of a behaviour sees it. */
export interface CallTerms<State, Message> {
  readonly before: Term<State>;
  readonly message: Term<Message>;
  readonly after: Term<State>;
  /** The public key that the object was created with. It never changes. */
  readonly owner: Term<Uint8Array>;
}

/** What `defineBehaviour` takes. */
export interface BehaviourSpec<State, Message, Reply> extends LibraryOption {
  readonly name: string;
  readonly state: Codec<State>;
  readonly message: Codec<Message>;
  /** The state of a new object. */
  readonly initial: NoInfer<State>;
  /** Works out a call on the sender's machine. It may throw `RejectedCall`. */
  receive(
    state: NoInfer<State>,
    message: NoInfer<Message>,
  ): { state: NoInfer<State>; reply: Reply };
  /** Which calls the ledger accepts, whoever worked them out. This alone protects the object. */
  rule(call: CallTerms<NoInfer<State>, NoInfer<Message>>): Condition;
}

/** A class of objects. */
export interface Behaviour<State, Message, Reply> extends BehaviourSpec<State, Message, Reply> {
  readonly logic: Logic;
}

/** Names an object for its whole life. To find the object again later, store `id`. */
export interface ObjectRef<State, Message, Reply> {
  readonly behaviour: Behaviour<State, Message, Reply>;
  /** 32 bytes. */
  readonly id: Uint8Array;
}

/** A call that was made, and the state after it. */
export type Step = readonly [message: Noun, after: Noun];

export const stepsCodec: Codec<readonly Step[]> = codec.list(codec.tuple(codec.noun, codec.noun));

const labelFormat = "object/1";
const labelCodec = codec.tuple(codec.string, codec.string, args.bytes32);

/** Defines how a class of objects answers messages, and the logic that holds them to it. */
export function defineBehaviour<State, Message, Reply>(
  spec: BehaviourSpec<State, Message, Reply>,
): Behaviour<State, Message, Reply> {
  const succession = args.withOnly(args.ofOwnKind(args.argument.consumed), (old) =>
    args.withOnly(args.ofOwnKind(args.argument.created), (next) =>
      // Both sides check that the other is there, but one replay is enough.
      nock.branch(args.argument.isConsumed, succeeds(spec, old, next), nock.yes),
    ),
  );
  return { ...spec, logic: closeLogic(succession, spec) };
}

/** The kind of one object. */
export function kindOfObject<State>(object: ObjectRef<State, unknown, unknown>): Kind<State> {
  const { name, state, logic } = object.behaviour;
  const label = anomaEncode(labelCodec, [labelFormat, name, object.id]);
  return defineKind({ label, logic, value: codec.encoded(state) });
}

function succeeds<State, Message>(
  spec: BehaviourSpec<State, Message, unknown>,
  oldResource: Formula,
  nextResource: Formula,
): Formula {
  const old = args.resourceFields(oldResource);
  const next = args.resourceFields(nextResource);
  const allowed = (before: Formula, step: Formula): Formula =>
    testOf(
      spec.rule({
        before: new Term(before, spec.state),
        message: new Term(nock.head(step), spec.message),
        after: new Term(nock.tail(step), spec.state),
        owner: args.sized(next.owner),
      }),
    );
  const steps = nock.call("cue", args.firstDatum);
  const replay = nock.loop(nock.cons(nock.call("cue", old.value), steps), (progress, again) => {
    const [state, remaining] = [nock.head(progress), nock.tail(progress)];
    const step = nock.head(remaining);
    return nock.branch(
      nock.isPair(remaining),
      nock.conjunction(
        allowed(state, step),
        again(nock.cons(nock.tail(step), nock.tail(remaining))),
      ),
      nock.same(state, nock.call("cue", next.value)),
    );
  });
  return nock.conjunction(
    nock.same(next.quantity, nock.constant(1)),
    nock.same(next.ephemeral, nock.no),
    nock.branch(
      old.ephemeral,
      nock.same(oldResource, origin(spec, oldResource)),
      // Without a call, anybody could replace the resource and so void its owner's transactions.
      nock.conjunction(nock.same(old.owner, next.owner), nock.isPair(steps)),
    ),
    replay,
  );
}

/**
 * The ephemeral resource that is consumed to create an object. The kind fixes every field, so it
 * has one nullifier, and a ledger lets nobody create an object with the same id again.
 */
function origin<State>(spec: BehaviourSpec<State, unknown, unknown>, resource: Formula): Formula {
  const { logic, label } = args.resourceFields(resource);
  const zeros = args.bytes32.encode(new Uint8Array(32));
  const fixed = [
    anomaEncode(spec.state, spec.initial),
    1,
    codec.bool.encode(true),
    zeros,
    zeros,
    0,
  ];
  return nock.cons(logic, label, ...fixed.map(nock.constant));
}

/** That resource, for the transaction which creates the object. */
export function originOf(object: ObjectRef<unknown, unknown, unknown>): Resource {
  const value = object.behaviour.initial;
  return kindOfObject(object).make({ value, ephemeral: true, nonce: new Uint8Array(32) });
}
