// Checked by tsc and never run: each marked line must be an error, and no other.

import { codec, defineBehaviour, defineKind, rule, send, transaction } from "@jvx/applib";
import type { Ledger, ObjectRef, Resource } from "@jvx/applib";

const Plain = defineKind({ label: "plain", logic: () => rule.always });
const Count = defineKind({
  label: "count",
  value: codec.nat,
  logic: ({ self, created }) =>
    created.only((next) => rule.eq(next.value, rule.add(self.value, 1))),
});
export const count: bigint = Count.make({ value: 1n }).value;

// @ts-expect-error: the value is missing
Count.make();
// @ts-expect-error: the value has another type
Count.make({ value: "1" });
// @ts-expect-error: the kind has no value
Plain.make({ value: 1n });
// @ts-expect-error: resources keep the type of their value
export const text: Resource<string> = Count.make({ value: 1n });

// @ts-expect-error: a JavaScript answer is not a logic
defineKind({ label: 0, logic: () => true });
// @ts-expect-error: a number is not a condition
defineKind({ label: 0, logic: ({ self }) => rule.not(self.quantity) });
// @ts-expect-error: a key is not a quantity
defineKind({ label: 0, logic: ({ self }) => rule.eq(self.quantity, self.owner) });
// @ts-expect-error: text has no order
defineKind({ label: 0, value: codec.string, logic: ({ self }) => rule.lt(self.value, 1) });
// @ts-expect-error: a quantity cannot sign
defineKind({ label: 0, logic: ({ self }) => rule.signedBy(self.quantity) });

const layout = { low: codec.nat, name: codec.string };
const range = rule.literal(codec.record(layout), { low: 1n, name: "a" });
rule.lt(rule.fields(range, layout).low, 2);
// @ts-expect-error: the record has other fields
rule.fields(range, { high: codec.nat });

// @ts-expect-error: consuming needs a root
transaction().consume(Plain.make());
// @ts-expect-error: a kind is not a resource
transaction().create(Plain);
// @ts-expect-error: the data does not fit its codec
transaction().attach(Plain.make(), codec.nat, "1");
// @ts-expect-error: a signed transaction cannot be extended
(await transaction().sign()).create(Plain.make());

const Lamp = defineBehaviour({
  name: "Lamp",
  state: codec.bool,
  message: codec.bool,
  initial: false,
  receive: (_, on) => ({ state: on, reply: "done" }),
  rule: ({ message, after }) => rule.eq(after, message),
});
declare const ledger: Ledger;
const lamp: ObjectRef<boolean, boolean, string> = { behaviour: Lamp, id: new Uint8Array(32) };

// @ts-expect-error: the message has another type
await send(ledger, lamp, 1n);
// @ts-expect-error: there is a value only if the transaction committed
export const reply: string = (await send(ledger, lamp, true)).value;
