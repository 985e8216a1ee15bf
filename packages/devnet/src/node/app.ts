// Every route of the node, and who answers it.
import type { Context, Handler, Hono, Next } from "hono";
import { bodyLimit } from "hono/body-limit";
import { cors } from "hono/cors";
import type { NodeStatus } from "../client.ts";
import type { Describer } from "../explorer/describer.ts";
import { Ledger } from "../ledger/ledger.ts";
import type { Store } from "../ledger/store.ts";
import type { NodePeers } from "../network/types.ts";
import type { Receipt } from "../receipt.ts";
import * as wire from "../wire.ts";
import { isBlockInterval, maxBlockInterval, type BlockTimer } from "./block-timer.ts";
import { EventFeed } from "./event-feed.ts";
import { explorerRoutes } from "./explorer-routes.ts";
import { guard } from "./guard.ts";
import { indexerRoutes } from "./indexer-routes.ts";
import type { Lane } from "./lanes.ts";
import { queryRoutes } from "./query-routes.ts";
import { RejectionLog, submissionIn, type Explainer, type Submission } from "./rejection-log.ts";
import { badRequest, jsonApp, smallBodyOf, tooLarge } from "./requests.ts";
import type { LedgerWatch } from "./watch.ts";

/** Something that whoever runs the node would want to see. */
export type NodeEvent =
  | {
      readonly type: "transaction" | "intent";
      readonly receipt: Receipt;
      /** Reads what was sent, if that was a noun. */
      readonly submission?: () => Submission | undefined;
    }
  | { readonly type: "error"; readonly message: string };

interface Parts {
  readonly store: Store;
  readonly writer: Lane;
  readonly prover: Lane;
  /** Absent on a node that has joined another, and has that one's blocks. */
  readonly timer: BlockTimer | undefined;
  readonly watch: LedgerWatch;
  readonly peers: () => NodePeers;
  readonly nodeId: string;
  readonly host: string;
  readonly allowedHosts: readonly string[];
  readonly describer: Describer | undefined;
  readonly explain: Explainer | undefined;
  readonly onEvent: (event: NodeEvent) => void;
}

const maxBodyBytes = 16 * 2 ** 20;

/** The routes that write, which a peer may use too, and what their receipts are of. */
export const writerPaths: ReadonlyMap<string, "transaction" | "intent" | undefined> = new Map([
  ["/mempool/add", "transaction"],
  ["/intents", "intent"],
  ["/intents/expiring", "intent"],
  ["/intents/settle", "transaction"],
  ["/intents/withdraw", undefined],
  ["/blocks", undefined],
  ["/storage/keys", undefined],
  ["/storage/run", undefined],
]);

export function createApp(parts: Parts): Hono {
  const { store, writer, prover, timer, nodeId, onEvent } = parts;
  const feed = new EventFeed(store, parts.watch);
  const log = new RejectionLog(parts.explain);
  const ledger = new Ledger(store, {});

  function status(): NodeStatus {
    const { height = 0, lastIndex = 0 } = store.latestBlock() ?? {};
    const transactions = store.head()?.index ?? 0;
    const pending = transactions - lastIndex;
    return { nodeId, height, transactions, pending, blockInterval: timer?.interval ?? 0 };
  }

  function passTo(lane: Lane): Handler {
    return async ({ req }) => {
      const type = writerPaths.get(req.path);
      const job = { path: req.path, body: await req.text() };
      const { status, body } = await lane.run(job);
      const receipt: Receipt | undefined = type && JSON.parse(body).receipt;
      if (type && receipt) onEvent({ type, receipt, submission: () => submissionIn(job) });
      if (type && receipt?.valid === false) {
        log.add(type, receipt, job, body.length);
        feed.noteRejection(type, receipt);
      }
      return new Response(body, { status, headers: { "content-type": "application/json" } });
    };
  }

  return jsonApp()
    .use(guard(parts.host, parts.allowedHosts))
    .use(cors({ origin: (origin) => origin, allowMethods: ["GET", "HEAD", "POST"] }))
    .use(useNativeRequest)
    .use(bodyLimit({ maxSize: maxBodyBytes, onError: refuseLargeBody }))
    .route("/", explorerRoutes({ ledger, describer: parts.describer, rejections: log.rejections }))
    .route("/", indexerRoutes(store))
    .route("/ledger", queryRoutes(ledger))
    .get("/status", (c) => c.json(status()))
    .get("/events", (c) => feed.serve(c))
    .get("/peers", (c) => c.json(wire.peers.write(parts.peers()) as object))
    .post("/blocks/interval", async (c) => {
      if (!timer) throw badRequest("this node has joined another, which makes the blocks");
      const field = (await smallBodyOf(c)).get("milliseconds");
      if (!isBlockInterval(field.value)) throw field.mustBe(`0 to ${maxBlockInterval}`);
      timer.interval = field.value;
      return c.json(status());
    })
    .on("POST", [...writerPaths.keys()], passTo(writer))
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
