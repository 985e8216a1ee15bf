// What a solver written in Juvix is given and gives: the layouts of the types in `Jvx.Solver`.
import { CodecError } from "@jvx/anoma-encode";
import { atom, Cell, isAtom, list, listItems, tuple, type Noun } from "@jvx/nock";
import { resourceCodec, transactionCodec, type TaggedResource } from "@jvx/runtime";
import { fromHex, toHex } from "../encoding.ts";
import type { Amount, Settlement, WaitingIntent } from "./types.ts";

const resourceNoun = ({ resource }: TaggedResource): Noun => resourceCodec.encode(resource);

function amountNoun({ kind, quantity, example }: Amount): Noun {
  return tuple(kind, atom(quantity), resourceNoun(example));
}

/** The pool as a `List Intent` of `Jvx.Solver`. */
export function encodePool(intents: readonly WaitingIntent[]): Noun {
  return list(
    intents.map(({ id, transaction, consumed, created, gives, wants }) =>
      tuple(
        fromHex(id),
        transactionCodec.encode(transaction),
        list(consumed.map(resourceNoun)),
        list(created.map(resourceNoun)),
        list(gives.map(amountNoun)),
        list(wants.map(amountNoun)),
      ),
    ),
  );
}

/**
 * Reads a `List Settlement` of `Jvx.Solver`.
 * @throws CodecError if the noun is something else.
 */
export function decodeSettlements(noun: Noun): Settlement[] {
  function refuse(): never {
    throw new CodecError("a solver gives a `List Settlement`");
  }
  const itemsOf = (items: Noun): Noun[] => listItems(items) ?? refuse();
  const idOf = (intent: Noun): string =>
    intent instanceof Cell && isAtom(intent.head) ? toHex(intent.head) : refuse();
  return itemsOf(noun).map((settlement) => {
    if (!(settlement instanceof Cell)) refuse();
    const transaction = transactionCodec.decode(settlement.tail);
    return { intents: itemsOf(settlement.head).map(idOf), transaction };
  });
}
