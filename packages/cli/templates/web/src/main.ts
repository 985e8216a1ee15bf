import { defineKind, randomSeed } from "@jvx/applib";
import type { Noun, ResourceLike } from "@jvx/applib/program";
import { NodeClient } from "@jvx/devnet/client";
import { main as count } from "./generated/Count.ts";
import { main as create } from "./generated/Create.ts";
import { main as increment } from "./generated/Increment.ts";
import { main as logic } from "./generated/CounterLogic.ts";

const node = new NodeClient(import.meta.env.VITE_NODE_URL ?? "http://127.0.0.1:4000");
const Counter = defineKind({ label: "Counter", logic: logic() });

const output = document.querySelector("output")!;
const button = document.querySelector("button")!;
const problem = document.querySelector("[role=alert]")!;

async function submit(request: Noun): Promise<void> {
  const { valid, failures } = await node.submitCandidate(request);
  if (valid === false) throw new Error(failures.map(({ message }) => message).join("\n"));
}

/** The ledger's counter, which the first visitor creates. */
async function currentCounter(): Promise<ResourceLike> {
  const find = async () => (await node.unspent({ kind: Counter.id }))[0];
  if (!(await find())) await submit(create(randomSeed()));
  const counter = await find();
  if (!counter) throw new Error("the node does not list the counter");
  return counter;
}

/** Makes a change, and then shows what the ledger holds. */
async function update(change?: () => Promise<void>): Promise<void> {
  button.disabled = true;
  problem.textContent = "";
  try {
    await change?.();
    output.value = String(count(await currentCounter()));
  } catch (error) {
    problem.textContent = error instanceof Error ? error.message : String(error);
  }
  button.disabled = false;
}

// The transaction is made here, by the compiled Juvix. The node only checks and applies it.
button.onclick = () =>
  update(async () => submit(increment(await currentCounter(), await node.root(), randomSeed())));

await update();
