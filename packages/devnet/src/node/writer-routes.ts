// The routes that change the ledger. They are answered one at a time, in order of arrival.
import type { Context, Hono } from "hono";
import type { Ledger } from "../ledger/ledger.ts";
import { isLifetime, lifetimeRule } from "../ledger/limits.ts";
import { toReceipt, type Outcome, type Receipt } from "../receipt.ts";
import { badRequest, bodyOf, jsonApp } from "./requests.ts";
import type { Traces } from "./traces.ts";

export function writerRoutes(ledger: Ledger, traces: Traces): Hono {
  /** Juvix goes by whether there is a `message`, and ignores the status. */
  function answer(c: Context, subject: string, submit: () => Outcome): Response {
    traces.take();
    const verdict = toReceipt(submit());
    const traced = traces.take();
    const receipt: Receipt = traced.length === 0 ? verdict : { ...verdict, traces: traced };
    if (receipt.valid) return c.json({ message: `${subject} added`, receipt });
    const reason = receipt.failures.map(({ message }) => message).join("; ");
    return c.json({ error: `${subject} rejected`, reason, receipt }, 422);
  }

  return jsonApp()
    .post("/mempool/add", async (c) => {
      const body = await bodyOf(c);
      const type = body.get("transaction_type");
      if (type.value === "cairo") throw badRequest("this node has no shielded resource machine");
      if (!type.isAbsent && type.value !== "transparent_resource") {
        throw type.mustBe('"transparent_resource"');
      }
      const noun = body.get("transaction").noun();
      const isBare = body.get("wrap").value === true;
      return answer(c, "transaction", () =>
        isBare ? ledger.submit(noun) : ledger.submitCandidate(noun),
      );
    })
    .post("/intents", async (c) => {
      const noun = (await bodyOf(c)).get("intent").noun();
      return answer(c, "intent", () => ledger.addIntent(noun));
    })
    .post("/intents/expiring", async (c) => {
      const body = await bodyOf(c);
      const { value: expiresIn } = body.get("expiresIn");
      if (!isLifetime(expiresIn)) throw body.get("expiresIn").mustBe(lifetimeRule);
      return answer(c, "intent", () => ledger.addIntent(body.get("intent").noun(), { expiresIn }));
    })
    .post("/intents/withdraw", async (c) =>
      c.json({ withdrawn: ledger.withdrawIntent((await bodyOf(c)).get("id").text()) }),
    )
    .post("/intents/settle", async (c) => {
      const body = await bodyOf(c);
      const intents = body
        .get("intents")
        .list()
        .map((id) => id.text());
      const own = body.get("transaction");
      const transaction = own.isAbsent ? undefined : own.noun();
      return answer(c, "transaction", () => ledger.settle({ intents, transaction }));
    })
    .post("/blocks", (c) => c.json({ height: ledger.makeBlock().height }))
    .post("/storage/keys", async (c) => {
      const slots = (await bodyOf(c))
        .get("keys")
        .list()
        .map((slot) => ({
          key: slot.get("key").text(),
          value: slot.get("value").isAbsent ? undefined : slot.get("value").noun(),
        }));
      return c.json({ added: ledger.addKeys(slots) });
    })
    .post("/storage/run", async (c) => {
      const outcome = ledger.runStepped((await bodyOf(c)).get("program").noun());
      if (outcome.valid) return c.json({ index: outcome.index, written: outcome.written });
      return c.json({ error: "program rejected", reason: outcome.message }, 422);
    });
}
