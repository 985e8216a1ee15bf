// Every route of the node, and who answers it.
import type { Context, Handler, Hono, Next } from "hono";
import { bodyLimit } from "hono/body-limit";
import { cors } from "hono/cors";
import type { NodeStatus } from "../client.ts";
import { LedgerReader } from "../ledger/reader.ts";
import type { Store } from "../ledger/store.ts";
import type { Receipt } from "../receipt.ts";
import { isBlockInterval, maxBlockInterval, type BlockTimer } from "./block-timer.ts";
import { explorer } from "./explorer.ts";
import { guard } from "./guard.ts";
import { indexerRoutes } from "./indexer-routes.ts";
import type { Lane } from "./lanes.ts";
import { queryRoutes } from "./query-routes.ts";
import { jsonApp, smallBodyOf, tooLarge } from "./requests.ts";

/** Something that whoever runs the node would want to see. */
export type NodeEvent =
  | { readonly type: "transaction" | "intent"; readonly receipt: Receipt }
  | { readonly type: "error"; readonly message: string };

interface Parts {
  readonly store: Store;
  readonly writer: Lane;
  readonly prover: Lane;
  readonly timer: BlockTimer;
  readonly nodeId: string;
  readonly host: string;
  readonly allowedHosts: readonly string[];
  readonly onEvent: (event: NodeEvent) => void;
}

const maxBodyBytes = 16 * 2 ** 20;

export function createApp(parts: Parts): Hono {
  const { store, writer, prover, timer, nodeId, onEvent } = parts;

  function status(): NodeStatus {
    const { height = 0, lastIndex = 0 } = store.latestBlock() ?? {};
    const transactions = store.head()?.index ?? 0;
    const pending = transactions - lastIndex;
    return { nodeId, height, transactions, pending, blockInterval: timer.interval };
  }

  function passTo(lane: Lane, type?: "transaction" | "intent"): Handler {
    return async ({ req }) => {
      const { status, body } = await lane.run({ path: req.path, body: await req.text() });
      const receipt: Receipt | undefined = type && JSON.parse(body).receipt;
      if (type && receipt) onEvent({ type, receipt });
      return new Response(body, { status, headers: { "content-type": "application/json" } });
    };
  }

  return jsonApp()
    .use(guard(parts.host, parts.allowedHosts))
    .use(cors({ origin: (origin) => origin, allowMethods: ["GET", "HEAD", "POST"] }))
    .use(useNativeRequest)
    .use(bodyLimit({ maxSize: maxBodyBytes, onError: refuseLargeBody }))
    .route("/", explorer(store, status))
    .route("/", indexerRoutes(store))
    .route("/ledger", queryRoutes(new LedgerReader(store)))
    .get("/status", (c) => c.json(status()))
    .post("/blocks/interval", async (c) => {
      const field = (await smallBodyOf(c)).get("milliseconds");
      if (!isBlockInterval(field.value)) throw field.mustBe(`0 to ${maxBlockInterval}`);
      timer.interval = field.value;
      return c.json(status());
    })
    .post("/mempool/add", passTo(writer, "transaction"))
    .post("/intents", passTo(writer, "intent"))
    .on("POST", ["/blocks", "/storage/keys", "/storage/run"], passTo(writer))
    .on("POST", ["/nock/*", "/transactions/*"], passTo(prover));
}

function refuseLargeBody(): never {
  throw tooLarge(`a body has at most ${maxBodyBytes} bytes`);
}

/** `bodyLimit` copies a request of unknown length, which the adaptor's stand-in does not allow. */
function useNativeRequest({ req }: Context, next: Next): Promise<void> {
  if (req.method === "POST" && req.header("content-length") === undefined) {
    const { url, method, headers, body, signal } = req.raw;
    req.raw = new Request(url, { method, headers, body, signal, duplex: "half" });
  }
  return next();
}
