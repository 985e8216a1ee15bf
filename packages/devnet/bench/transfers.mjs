// How many signed transfers of the token template a ledger on disk accepts each second. Proving is
// the submitter's work, and would warm the ledger's caches, so it has a process of its own:
//
//   node transfers.mjs prove FOLDER            writes the requests there
//   node transfers.mjs commit FOLDER [ROOT]    times a new ledger of the built checkout at ROOT
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const transfers = 2000;
/** Each transfer passes a coin to the next of these owners. */
const owners = 20;

const [step, folder, root = fileURLToPath(new URL("../../..", import.meta.url))] =
  process.argv.slice(2);
const load = (name, file = "index.js") =>
  import(pathToFileURL(path.join(root, "packages", name, "dist", file)));
const requestsFile = path.join(folder, "requests.json");
const { bytesToAtom, cue, jam, textToAtom, tuple } = await load("nock");

function accepted(outcome) {
  if (outcome.valid) return outcome;
  throw new Error(outcome.failures[0].message);
}

async function prove() {
  const { runProgram } = await load("runtime");
  const { createIdentity, randomSeed } = await load("applib");
  const { memoryLedger } = await load("devnet", "memory.js");
  const executable = path.join(root, "packages/cli/bin/jvx.cjs");
  const jvx = (...args) =>
    execFileSync(process.execPath, [executable, ...args], { cwd: folder, stdio: "pipe" });
  jvx("new", "token", "--template", "token");
  const [mint, transfer] = ["Mint", "Transfer"].map((name) => {
    jvx("compile", `token/${name}.juvix`);
    return cue(fs.readFileSync(path.join(folder, `${name}.nockma`)));
  });
  const byteArray = (bytes) => tuple(bytes.length, bytesToAtom(bytes));
  const keys = Array.from({ length: owners }, () => createIdentity());
  const publicKey = (turn) => byteArray(keys[turn % owners].publicKey);
  const identity = (turn) => tuple(publicKey(turn), byteArray(keys[turn % owners].secretKey));

  const ledger = memoryLedger();
  const requests = [];
  function submit(program, ...args) {
    const request = runProgram(program, { args: [...args, randomSeed()] }).value;
    requests.push(Buffer.from(jam(request)).toString("base64"));
    return accepted(ledger.submitCandidate(request)).created[0].noun;
  }
  let coin = submit(mint, identity(0), textToAtom("GOLD"), 100);
  for (let turn = 0; turn < transfers; turn++) {
    coin = submit(transfer, identity(turn), coin, publicKey(turn + 1), ledger.root());
  }
  fs.writeFileSync(requestsFile, JSON.stringify(requests));
}

/** The clock runs from the first request's bytes to the last commit, each synced to the disk. */
async function commit() {
  const { openLedger } = await load("devnet", "disk.js");
  const requests = JSON.parse(fs.readFileSync(requestsFile, "utf8")).map((text) =>
    Buffer.from(text, "base64"),
  );
  const directory = fs.mkdtempSync(path.join(folder, "ledger-"));
  const ledger = await openLedger(directory);
  const [start, usage] = [performance.now(), process.cpuUsage()];
  for (const request of requests) accepted(ledger.submitCandidate(cue(request)));
  const { user, system } = process.cpuUsage(usage);
  const result = {
    perSecond: (1000 * requests.length) / (performance.now() - start),
    perProcessorSecond: (1e6 * requests.length) / (user + system),
  };
  ledger.close();
  fs.rmSync(directory, { recursive: true });
  console.log(JSON.stringify(result));
}

await { prove, commit }[step]();
