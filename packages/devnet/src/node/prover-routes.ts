// The routes that run code and leave the ledger as it is: on Anoma, the client's own work.
import { byteLength, bytesToAtom, NockCrash, type Atom, type Noun } from "@jvx/nock";
import { checkTransaction, composeTransactions, runProgram, transactionCodec } from "@jvx/runtime";
import type { Report, Transaction } from "@jvx/runtime";
import { isRecord, jamToBase64 } from "../encoding.ts";
import type { Ledger } from "../ledger/ledger.ts";
import { withBudget, type Limits } from "../ledger/limits.ts";
import { blobHash } from "../ledger/records.ts";
import { requestedBlob } from "../ledger/scry.ts";
import { toReceipt } from "../receipt.ts";
import type { Routes } from "./jobs.ts";
import { badRequest, type Field } from "./requests.ts";
import { Traces } from "./traces.ts";

/** Building a transaction may take far more work than checking it. */
const provingGasFactor = 40;
const maxTraceCharacters = 2 ** 24;
const maxOwnBlobBytes = 2 ** 27;

/** The kept app data of proved transactions, which later proofs can scry. The oldest goes first. */
class OwnBlobs {
  readonly #blobs = new Map<string, Atom>();
  #bytes = 0;

  find(request: Noun): Atom | undefined {
    return this.#blobs.get(requestedBlob(request) ?? "");
  }

  keep(blobs: readonly Atom[]): void {
    for (const blob of blobs) {
      const hash = blobHash(blob);
      if (!this.#blobs.has(hash)) this.#bytes += byteLength(blob);
      this.#blobs.set(hash, blob);
    }
    for (const [hash, blob] of this.#blobs) {
      if (this.#bytes <= maxOwnBlobBytes) break;
      this.#blobs.delete(hash);
      this.#bytes -= byteLength(blob);
    }
  }
}

export function proverRoutes(ledger: Ledger, limits: Limits): Routes {
  const ownBlobs = new OwnBlobs();

  function prove(program: Field, inputLists: readonly Field[]): object {
    const args = inputLists.flatMap((it) => (it.isAbsent ? [] : it.list())).map(inputIn);
    const noun = program.noun();
    const traces = new Traces(maxTraceCharacters);
    try {
      return withBudget(limits, (budget) => {
        const { value } = runProgram(noun, {
          ...budget,
          gas: provingGasFactor * budget.gas,
          args,
          scry: (request) => ownBlobs.find(request) ?? ledger.scry(request),
          trace: traces.add,
        });
        ownBlobs.keep(decode(value).blobs);
        return { result: jamToBase64(value), io: traces.take() };
      });
    } catch (error) {
      const isTooLarge = error instanceof RangeError;
      if (!(isTooLarge || error instanceof NockCrash)) throw error;
      const reason = isTooLarge ? `its result is too large: ${error.message}` : error.message;
      return { result: "error", io: traces.take(), reason };
    }
  }

  return {
    "/nock/prove": (body) =>
      prove(body.get("program"), [body.get("public_inputs"), body.get("private_inputs")]),
    "/nock/run": (body) => prove(body.get("program"), [body.get("inputs")]),
    "/transactions/compose"(body) {
      const field = body.get("transactions");
      if (field.list().length < 2) throw field.mustBe("a list of two or more");
      const composed = composeTransactions(field.list().map(transactionIn));
      return { transaction: jamToBase64(transactionCodec.encode(composed)) };
    },
    "/transactions/verify"(body) {
      const report = ledger.verify(body.get("transaction").noun());
      const { valid, failures } = toReceipt({ ...report, index: undefined });
      return { "valid?": valid, failures };
    },
  };
}

/** A jammed noun, bare or as `{"noun": J}`; or the bytes of an atom as `{"raw": B}`. */
function inputIn(input: Field): Noun {
  if (!isRecord(input.value)) return input.noun();
  const [noun, raw] = [input.get("noun"), input.get("raw")];
  if (noun.isAbsent === raw.isAbsent) throw input.mustBe('base64, {"noun": …} or {"raw": …}');
  return raw.isAbsent ? noun.noun() : bytesToAtom(raw.bytes());
}

/** With no gas, checking runs no logic. It only decodes, and refuses a noun that unfolds hugely. */
function decode(noun: Noun): Report {
  return checkTransaction(noun, { gas: 0 });
}

function transactionIn(field: Field): Transaction {
  const { transaction, failures } = decode(field.noun());
  if (transaction) return transaction;
  throw badRequest(`${field.name} is not a transaction: ${failures[0]?.message}`);
}
