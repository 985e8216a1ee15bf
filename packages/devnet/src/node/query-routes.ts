// The routes under `/ledger`: one for each method of `LedgerReader`, with its query in the URL.
import { Hono, type Context } from "hono";
import type { LedgerReader } from "../ledger/reader.ts";
import type { PageQuery, ResourceQuery } from "../ledger/types.ts";
import * as wire from "../wire.ts";
import { badRequest } from "./requests.ts";

function parameter(
  query: URLSearchParams,
  name: string,
  form: RegExp,
  wanted: string,
): string | undefined {
  const text = query.get(name) ?? undefined;
  if (text === undefined || form.test(text)) return text;
  throw badRequest(`\`${name}\` must be ${wanted}`);
}

function wholeNumber(query: URLSearchParams, name: string): number | undefined {
  const text = parameter(query, name, /^\d{1,15}$/, "a whole number");
  return text === undefined ? undefined : Number(text);
}

function flag(query: URLSearchParams, name: string): boolean {
  return parameter(query, name, /^(?:true|false)$/, "true or false") === "true";
}

function digits(query: URLSearchParams, name: string): string | undefined {
  return parameter(query, name, /^[\da-f]*$/i, "hexadecimal digits");
}

export function queryOf({ req }: Context): URLSearchParams {
  return new URL(req.url).searchParams;
}

export function pageIn(query: URLSearchParams): PageQuery {
  const [after, limit] = [wholeNumber(query, "after"), wholeNumber(query, "limit")];
  return { after, limit, newestFirst: flag(query, "newestFirst") };
}

export function queryRoutes(ledger: LedgerReader): Hono {
  const answer = <T>(format: wire.Format<T>, value: T): Response =>
    Response.json(format.write(value));
  const filters = (query: URLSearchParams): ResourceQuery => ({
    ...pageIn(query),
    id: digits(query, "id"),
    kind: digits(query, "kind"),
    owner: digits(query, "owner"),
  });

  return new Hono()
    .get("/resources", (c) => {
      const query = queryOf(c);
      const state = parameter(
        query,
        "state",
        /^(?:unspent|consumed|all)$/,
        "unspent, consumed or all",
      );
      const [createdIn, consumedIn] = [
        wholeNumber(query, "createdIn"),
        wholeNumber(query, "consumedIn"),
      ];
      const asked = {
        ...filters(query),
        state,
        createdIn,
        consumedIn,
        includeEphemeral: flag(query, "includeEphemeral"),
      };
      return answer(wire.page(wire.resource), ledger.resources(asked as ResourceQuery));
    })
    .get("/history", (c) => {
      const query = queryOf(c);
      const [resource, perSide] = [digits(query, "resource"), wholeNumber(query, "perSide")];
      return answer(
        wire.page(wire.entry),
        ledger.history({ ...filters(query), resource, perSide }),
      );
    })
    .get("/transaction", (c) => {
      const query = queryOf(c);
      const found = ledger.transaction(wholeNumber(query, "index") ?? 0);
      return c.json({ transaction: found ? wire.transaction.write(found) : null });
    })
    .get("/intents", (c) =>
      answer(wire.page(wire.intent), ledger.waitingIntents(filters(queryOf(c)))),
    )
    .get("/kinds", (c) => answer(wire.page(wire.count), ledger.kinds(filters(queryOf(c)))))
    .get("/logics", (c) => c.json({ logics: ledger.logics().map(wire.count.write) }))
    .get("/find", (c) => answer(wire.matches, ledger.find(c.req.query("text") ?? "")));
}
