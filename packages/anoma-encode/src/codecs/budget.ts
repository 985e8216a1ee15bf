// A noun can share its parts, and a JavaScript value made from it cannot. So a jam of a few
// kilobytes, which anybody may put in a resource, could otherwise take days to decode.
import { maxCellsToConvert } from "@jvx/nock";
import { CodecError } from "../error.ts";

const maxItems = 10_000_000;
let itemsLeft: number | undefined;

/** Decodes this many items on the budget of the outermost value that is being decoded. */
export function spending<T>(items: number, decode: () => T): T {
  const isOutermost = itemsLeft === undefined;
  const limit = Math.min(maxItems, maxCellsToConvert());
  itemsLeft = (itemsLeft ?? limit) - items;
  try {
    if (itemsLeft < 0) throw new CodecError(`the value has more than ${limit} items`);
    return decode();
  } finally {
    if (isOutermost) itemsLeft = undefined;
  }
}
