// Anoma's node answers before it checks, so what it would drop has to be caught here.
import { anomaDecode, CodecError } from "@jvx/anoma-encode";
import type { NodeClient } from "@jvx/devnet/client";
import type { Atom, Noun } from "@jvx/nock";
import { checkResult, holdsOwnLibrary } from "@jvx/runtime";
import { Failure } from "../failure.ts";

/**
 * Refuses to send a transaction or a candidate that was made with jvx's library to a node that is
 * not jvx. Only jvx has jets for that library, and without them its hashes and signatures crash.
 */
export async function checkNodeCanRun(node: NodeClient, noun: Noun, hint: string): Promise<void> {
  if ((await node.isJvx()) || !needsOwnLibrary(noun)) return;
  throw new Failure(
    `nothing was sent: ${node.url} is not a jvx node, and would drop a transaction that holds jvx's library`,
    hint,
  );
}

function needsOwnLibrary(noun: Noun): boolean {
  if (holdsOwnLibrary(noun)) return true;
  const { consumed = [], created = [] } = checkResult(noun)?.report ?? {};
  return [...consumed, ...created].some(({ resource }) => holdsOwnLibrary(opened(resource.logic)));
}

function opened(logic: Atom): Noun {
  try {
    return anomaDecode(logic);
  } catch (error) {
    if (error instanceof CodecError) return 0;
    throw error;
  }
}
