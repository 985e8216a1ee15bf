// Any web page can send requests to a port on this machine. It must not get to use the node.
import type { IncomingHttpHeaders } from "node:http";
import { isIP } from "node:net";
import { RequestError } from "./requests.ts";

function isLoopback(hostname: string): boolean {
  const name = hostname.replace(/^\[|\]$/g, "");
  if (isIP(name) === 0) return name === "localhost" || name.endsWith(".localhost");
  return name === "::1" || (isIP(name) === 4 && name.startsWith("127."));
}

function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined;
}

/**
 * Refuses a foreign `Origin`, which CORS alone would leave free to post. Refuses an unknown `Host`,
 * which is how a page whose name has been pointed at this machine shows itself.
 */
export function guard(
  boundHost: string,
  allowedHosts: readonly string[],
): (headers: IncomingHttpHeaders) => void {
  const names = new Set([boundHost, ...allowedHosts].map((name) => name.toLowerCase()));
  const isOwnName = (name: string): boolean =>
    isLoopback(name) ||
    names.has(name) ||
    (!isLoopback(boundHost) && isIP(name.replace(/^\[|\]$/g, "")) !== 0);

  return (headers) => {
    const host = parseUrl(`http://${headers.host ?? ""}`);
    if (!host || !isOwnName(host.hostname)) {
      const message = "the Host header does not name this node; see `--allow-host`";
      throw new RequestError(403, message);
    }
    const { origin } = headers;
    const page = origin === undefined ? host : parseUrl(origin);
    if (!page || (page.host !== host.host && !isLoopback(page.hostname))) {
      throw new RequestError(403, "only pages from localhost may use this node");
    }
  };
}
