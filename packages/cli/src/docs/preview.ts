// Serves a site from memory to this machine alone, and has open pages reload when it is replaced.
import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import type { SiteFiles } from "@jvx/docs";
import { errorCode, reasonOf } from "@jvx/files";
import { Failure } from "../failure.ts";

const HOST = "127.0.0.1";
const DEFAULT_PORT = 8000;
const EDITION_PATH = "/@edition";

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
  ".jpg": "image/jpeg",
  ".txt": "text/plain; charset=utf-8",
  ".woff2": "font/woff2",
};

/** It asks rather than listens, as a browser allows only a few open connections to one host. */
function reloader(edition: string): string {
  const ask = `fetch("${EDITION_PATH}").then((it) => it.text())`;
  const compare = `(now) => now === "${edition}" || location.reload()`;
  return `<script>setInterval(() => document.hidden || ${ask}.then(${compare}, () => {}), 300)</script>\n`;
}

export class Preview {
  readonly #server = http.createServer((request, response) => this.#answer(request, response));
  #files: SiteFiles = new Map();
  #edition = "";
  readonly #reloads: boolean;

  constructor(reloads = true) {
    this.#reloads = reloads;
  }

  show(files: SiteFiles): void {
    this.#files = files;
    this.#edition = String(Date.now());
  }

  /** Gives its address. With no port, it takes the usual one, or else any that is free. */
  async listen(port: number | undefined): Promise<string> {
    try {
      await once(this.#server.listen(port ?? DEFAULT_PORT, HOST), "listening");
    } catch (error) {
      const isTaken = errorCode(error) === "EADDRINUSE";
      if (isTaken && port === undefined) return this.listen(0);
      const reason = isTaken ? "it is in use" : reasonOf(error);
      throw new Failure(
        `cannot serve on port ${port ?? DEFAULT_PORT}: ${reason}`,
        "choose another with `--port`",
      );
    }
    return `http://${HOST}:${(this.#server.address() as AddressInfo).port}/`;
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }

  #answer({ url = "/", headers }: http.IncomingMessage, response: http.ServerResponse): void {
    const send = (status: number, type: string, body: string | Uint8Array): void =>
      void response
        .writeHead(status, { "content-type": type, "cache-control": "no-store" })
        .end(body);
    // Another name for this address would let a page of any site read the sources.
    if (!/^(?:127\.0\.0\.1|localhost)(?::\d+)?$/.test(headers.host ?? "")) {
      return send(403, "text/plain", "This preview answers only to localhost.\n");
    }
    if (url === EDITION_PATH) return send(200, "text/plain", this.#edition);

    const name = fileNameOf(url) || [...this.#files.keys()].find((it) => /^index\b/.test(it)) || "";
    const content = this.#files.get(name);
    if (content !== undefined && name.startsWith("assets/")) {
      const extension = path.extname(name).toLowerCase();
      return send(200, MEDIA_TYPES[extension] ?? `image/${extension.slice(1)}`, content);
    }
    const page =
      content ?? '<!doctype html><p>There is no such page. <a href="/">Go to the front page.</a>';
    const script = this.#reloads ? reloader(this.#edition) : "";
    send(content ? 200 : 404, "text/html; charset=utf-8", String(page) + script);
  }
}

function fileNameOf(url: string): string {
  const encoded = url.slice(1).replace(/\?.*/, "");
  try {
    return decodeURIComponent(encoded);
  } catch {
    return encoded;
  }
}
