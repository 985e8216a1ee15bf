// The script of a node's worker threads. A bundle must ship it as a file of its own.
import { parentPort, workerData } from "node:worker_threads";
import { SqliteStore } from "../ledger/sqlite-store.ts";
import { localLane, type Job, type WorkerSettings } from "./lanes.ts";

const { role, dataDirectory, limits } = workerData as WorkerSettings;
const opening = SqliteStore.open(dataDirectory).then((store) => localLane(role, store, limits));

parentPort?.on("message", async (job: Job) => {
  const lane = await opening;
  parentPort?.postMessage(await lane.run(job));
});
