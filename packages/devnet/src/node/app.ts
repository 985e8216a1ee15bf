// Every route of the node, and who answers it.
import { Hono } from "hono";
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
import { filterRoute, indexerRoutes } from "./indexer-routes.ts";
import {
  failureReply,
  noRoute,
  runJob,
  splitPath,
  type Job,
  type Reply,
  type Routes,
} from "./jobs.ts";
import type { Lane } from "./lanes.ts";
import { queryRoutes } from "./query-routes.ts";
import { RejectionLog, submissionIn, type Explainer, type Submission } from "./rejection-log.ts";
import { badRequest, tooLarge } from "./requests.ts";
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
  readonly describer: Describer | undefined;
  readonly explain: Explainer | undefined;
  readonly onEvent: (event: NodeEvent) => void;
}

export interface App {
  /** Answers every method but POST. */
  readonly reads: Hono;
  post(job: Job): Promise<Reply>;
}

/** For a route on this thread, where every read waits while a body is parsed. */
const maxSmallBody = 2 ** 18;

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

export function createApp(parts: Parts): App {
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

  async function write(job: Job): Promise<Reply> {
    const type = writerPaths.get(job.path);
    const reply = await writer.run(job);
    const receipt: Receipt | undefined = type && JSON.parse(reply.body).receipt;
    if (type && receipt) onEvent({ type, receipt, submission: () => submissionIn(job) });
    if (type && receipt?.valid === false) {
      log.add(type, receipt, job, reply.body.length);
      feed.noteRejection(type, receipt);
    }
    return reply;
  }

  const ownRoutes: Routes = {
    "/indexer/filter-resources": filterRoute(store),
    "/blocks/interval"(body) {
      if (!timer) throw badRequest("this node has joined another, which makes the blocks");
      const field = body.get("milliseconds");
      if (!isBlockInterval(field.value)) throw field.mustBe(`0 to ${maxBlockInterval}`);
      timer.interval = field.value;
      return status();
    },
  };

  async function post(job: Job): Promise<Reply> {
    const [path] = splitPath(job.path);
    if (writerPaths.has(path)) return write({ path, body: job.body });
    if (/^\/(?:nock|transactions)\//.test(path)) return prover.run(job);
    if (job.body.length > maxSmallBody && Object.hasOwn(ownRoutes, path)) {
      throw tooLarge(`a body for this route has at most ${maxSmallBody} characters`);
    }
    return runJob(ownRoutes, job);
  }

  const reads = new Hono()
    .notFound(({ req }) => failure(noRoute(req.method, req.path)))
    .onError(failure)
    .route("/", explorerRoutes({ ledger, describer: parts.describer, rejections: log.rejections }))
    .route("/", indexerRoutes(store))
    .route("/ledger", queryRoutes(ledger))
    .get("/status", (c) => c.json(status()))
    .get("/events", (c) => feed.serve(c))
    .get("/peers", (c) => c.json(wire.peers.write(parts.peers()) as object));

  return { reads, post: (job) => post(job).catch(failureReply) };
}

function failure(error: unknown): Response {
  const { status, body } = failureReply(error);
  return new Response(body, { status, headers: { "content-type": "application/json" } });
}
