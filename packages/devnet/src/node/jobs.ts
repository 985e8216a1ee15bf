// A POST is a job: text in, and text out. That is all that crosses to a worker or to a peer, and
// making a `Request` and a `Response` of it would cost more than checking a transaction does.
import { CodecError } from "@jvx/anoma-encode";
import { LedgerError, messageOf, StorageError } from "../errors.ts";
import { parseBody, RequestError, type Field } from "./requests.ts";

export interface Job {
  /** With its query, if it has one. */
  readonly path: string;
  readonly body: string;
}

export interface Reply {
  readonly status: number;
  readonly body: string;
}

/** Gives the JSON of the answer. One with an `error` is a rejection. */
export type Route = (body: Field, query: URLSearchParams) => object;
export type Routes = Readonly<Record<string, Route>>;

export function splitPath(path: string): [route: string, query: string] {
  const mark = path.indexOf("?");
  return mark < 0 ? [path, ""] : [path.slice(0, mark), path.slice(mark + 1)];
}

export function runJob(routes: Routes, { path, body }: Job): Reply {
  try {
    const [name, query] = splitPath(path);
    const route = Object.hasOwn(routes, name) ? routes[name] : undefined;
    if (!route) throw noRoute("POST", name);
    // A route that has no parameters takes any body.
    const answer = route(parseBody(route.length === 0 ? "null" : body), new URLSearchParams(query));
    return { status: "error" in answer ? 422 : 200, body: JSON.stringify(answer) };
  } catch (error) {
    return failureReply(error);
  }
}

export function noRoute(method: string, path: string): RequestError {
  return new RequestError(404, `there is no route ${method} ${path}`);
}

const errorNames: Readonly<Record<number, string>> = {
  400: "bad request",
  403: "forbidden",
  404: "not found",
  413: "body too large",
  503: "unavailable",
};

function statusOf(error: unknown): number {
  if (error instanceof RequestError) return error.status;
  if (error instanceof StorageError || error instanceof CodecError) return 400;
  return error instanceof LedgerError ? 503 : 500;
}

/** Every error is `{error, reason}`, as on Anoma's node. */
export function failureReply(error: unknown): Reply {
  const status = statusOf(error);
  const answer = { error: errorNames[status] ?? "internal error", reason: messageOf(error) };
  return { status, body: JSON.stringify(answer) };
}
