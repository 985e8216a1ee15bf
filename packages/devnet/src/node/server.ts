// What every request passes: the guard, CORS, and the limit on its body.
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { getRequestListener } from "@hono/node-server";
import type { App } from "./app.ts";
import { guard } from "./guard.ts";
import { failureReply, type Reply } from "./jobs.ts";
import { bodyTooLarge, maxBodyBytes } from "./requests.ts";

const decoder = new TextDecoder();

export function serverOf(app: App, host: string, allowedHosts: readonly string[]): Server {
  const check = guard(host, allowedHosts);
  const read = getRequestListener(app.reads.fetch, { overrideGlobalObjects: false });

  async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method, url = "/", headers } = request;
    check(headers);
    response.setHeader("vary", "Origin");
    if (headers.origin) response.setHeader("access-control-allow-origin", headers.origin);
    if (method === "OPTIONS") return allowPreflight(request, response);
    if (method !== "POST") return read(request, response);
    send(response, await app.post({ path: url, body: await textOf(request) }));
  }

  return createServer((request, response) => {
    serve(request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else send(response, failureReply(error));
    });
  });
}

function allowPreflight({ headers }: IncomingMessage, response: ServerResponse): void {
  const asked = headers["access-control-request-headers"];
  if (asked) response.setHeader("access-control-allow-headers", asked);
  response.writeHead(204, { "access-control-allow-methods": "GET,HEAD,POST" }).end();
}

function send(response: ServerResponse, { status, body }: Reply): void {
  response.statusCode = status;
  response.setHeader("content-type", "application/json").end(body);
}

/** What comes beyond the limit is let through unread, so that the sender gets to see the refusal. */
function textOf(request: IncomingMessage): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    function take(chunk: Buffer): void {
      chunks.push(chunk);
      if ((size += chunk.length) > maxBodyBytes) refuse();
    }
    function refuse(): void {
      chunks.length = 0;
      request.off("data", take).resume();
      reject(bodyTooLarge());
    }
    request.on("data", take).on("error", reject);
    request.on("end", () => resolve(decoder.decode(Buffer.concat(chunks))));
    if (Number(request.headers["content-length"]) > maxBodyBytes) refuse();
  });
}
