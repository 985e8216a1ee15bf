// The routes under `/ledger`: one for each method of `LedgerReader`, with its query in the URL.
import { Hono, type Context } from "hono";
import type { LedgerReader } from "../ledger/reader.ts";
import type { PageQuery, ResourceQuery } from "../ledger/types.ts";
import * as wire from "../wire.ts";
import { badRequest } from "./requests.ts";

function parameter(c: Context, name: string, form: RegExp, wanted: string): string | undefined {
  const text = c.req.query(name);
  if (text === undefined || form.test(text)) return text;
  throw badRequest(`\`${name}\` must be ${wanted}`);
}

function wholeNumber(c: Context, name: string): number | undefined {
  const text = parameter(c, name, /^\d{1,15}$/, "a whole number");
  return text === undefined ? undefined : Number(text);
}

function flag(c: Context, name: string): boolean {
  return parameter(c, name, /^(?:true|false)$/, "true or false") === "true";
}

function digits(c: Context, name: string): string | undefined {
  return parameter(c, name, /^[\da-f]*$/i, "hexadecimal digits");
}

export function pageIn(c: Context): PageQuery {
  const [after, limit] = [wholeNumber(c, "after"), wholeNumber(c, "limit")];
  return { after, limit, newestFirst: flag(c, "newestFirst") };
}

export function queryRoutes(ledger: LedgerReader): Hono {
  const answer = <T>(format: wire.Format<T>, value: T): Response =>
    Response.json(format.write(value));
  const filters = (c: Context): ResourceQuery => ({
    ...pageIn(c),
    id: digits(c, "id"),
    kind: digits(c, "kind"),
    owner: digits(c, "owner"),
  });

  return new Hono()
    .get("/resources", (c) => {
      const state = parameter(c, "state", /^(?:unspent|consumed|all)$/, "unspent, consumed or all");
      const [createdIn, consumedIn] = [wholeNumber(c, "createdIn"), wholeNumber(c, "consumedIn")];
      const query = {
        ...filters(c),
        state,
        createdIn,
        consumedIn,
        includeEphemeral: flag(c, "includeEphemeral"),
      };
      return answer(wire.page(wire.resource), ledger.resources(query as ResourceQuery));
    })
    .get("/history", (c) => {
      const [resource, perSide] = [digits(c, "resource"), wholeNumber(c, "perSide")];
      return answer(wire.page(wire.entry), ledger.history({ ...filters(c), resource, perSide }));
    })
    .get("/transaction", (c) => {
      const found = ledger.transaction(wholeNumber(c, "index") ?? 0);
      return c.json({ transaction: found ? wire.transaction.write(found) : null });
    })
    .get("/intents", (c) => answer(wire.page(wire.intent), ledger.waitingIntents(filters(c))))
    .get("/kinds", (c) => answer(wire.page(wire.count), ledger.kinds(filters(c))))
    .get("/logics", (c) => c.json({ logics: ledger.logics().map(wire.count.write) }))
    .get("/find", (c) => answer(wire.matches, ledger.find(c.req.query("text") ?? "")));
}
