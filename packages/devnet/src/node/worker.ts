// The script of a node's worker threads. A bundle must ship it as a file of its own.
import { getHeapStatistics } from "node:v8";
import { parentPort, workerData } from "node:worker_threads";
import { SqliteStore } from "../ledger/sqlite-store.ts";
import type { Job } from "./jobs.ts";
import { localLane, type WorkerReply, type WorkerSettings } from "./lanes.ts";

/** Far more than any ordinary job leaves behind, garbage included. */
const maxIdleBytes = 192 * 2 ** 20;

const { role, dataDirectory, limits } = workerData as WorkerSettings;
const opening = SqliteStore.open(dataDirectory).then((store) => localLane(role, store, limits));

parentPort?.on("message", async (job: Job) => {
  const lane = await opening;
  const reply = await lane.run(job);
  const { total_heap_size: heap, external_memory: buffers } = getHeapStatistics();
  const isBloated = heap + buffers > maxIdleBytes;
  parentPort?.postMessage({ ...reply, isBloated } satisfies WorkerReply);
});
