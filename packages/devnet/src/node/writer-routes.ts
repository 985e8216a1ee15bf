// The routes that change the ledger. They are answered one at a time, in order of arrival.
import type { Ledger } from "../ledger/ledger.ts";
import { isLifetime, lifetimeRule } from "../ledger/limits.ts";
import { toReceipt, type Outcome, type Receipt } from "../receipt.ts";
import type { Routes } from "./jobs.ts";
import { badRequest } from "./requests.ts";
import type { Traces } from "./traces.ts";

export function writerRoutes(ledger: Ledger, traces: Traces): Routes {
  /** Juvix goes by whether there is a `message`, and ignores the status. */
  function answer(subject: string, submit: () => Outcome): object {
    traces.take();
    const verdict = toReceipt(submit());
    const traced = traces.take();
    const receipt: Receipt = traced.length === 0 ? verdict : { ...verdict, traces: traced };
    if (receipt.valid) return { message: `${subject} added`, receipt };
    const reason = receipt.failures.map(({ message }) => message).join("; ");
    return { error: `${subject} rejected`, reason, receipt };
  }

  return {
    "/mempool/add"(body) {
      const type = body.get("transaction_type");
      if (type.value === "cairo") throw badRequest("this node has no shielded resource machine");
      if (!type.isAbsent && type.value !== "transparent_resource") {
        throw type.mustBe('"transparent_resource"');
      }
      const noun = body.get("transaction").noun();
      const isBare = body.get("wrap").value === true;
      return answer("transaction", () =>
        isBare ? ledger.submit(noun) : ledger.submitCandidate(noun),
      );
    },
    "/intents": (body) => answer("intent", () => ledger.addIntent(body.get("intent").noun())),
    "/intents/expiring"(body) {
      const { value: expiresIn } = body.get("expiresIn");
      if (!isLifetime(expiresIn)) throw body.get("expiresIn").mustBe(lifetimeRule);
      return answer("intent", () => ledger.addIntent(body.get("intent").noun(), { expiresIn }));
    },
    "/intents/withdraw": (body) => ({ withdrawn: ledger.withdrawIntent(body.get("id").text()) }),
    "/intents/settle"(body) {
      const intents = body
        .get("intents")
        .list()
        .map((id) => id.text());
      const own = body.get("transaction");
      const transaction = own.isAbsent ? undefined : own.noun();
      return answer("transaction", () => ledger.settle({ intents, transaction }));
    },
    "/blocks": () => ({ height: ledger.makeBlock().height }),
    "/storage/keys"(body) {
      const slots = body
        .get("keys")
        .list()
        .map((slot) => ({
          key: slot.get("key").text(),
          value: slot.get("value").isAbsent ? undefined : slot.get("value").noun(),
        }));
      return { added: ledger.addKeys(slots) };
    },
    "/storage/run"(body) {
      const outcome = ledger.runStepped(body.get("program").noun());
      if (outcome.valid) return { index: outcome.index, written: outcome.written };
      return { error: "program rejected", reason: outcome.message };
    },
  };
}
