// Records what a released jvx makes of the corpus: `node test/released/record.mjs CHECKOUT`, where
// CHECKOUT is a built copy of the release. Run it when the corpus or a law changes, and never with
// today's build: that would record the drift that the tests are there to find.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { GROUPS, nounsOf, STORED } from "./corpus.mjs";

const [checkout] = process.argv.slice(2);
const load = (name, file = "index") =>
  import(pathToFileURL(path.resolve(checkout, "packages", name, "dist", `${file}.js`)));

const release = {
  compiler: await load("compiler"),
  libraries: (await load("compiler", "libraries")).libraries,
  nock: await load("nock"),
  runtime: await load("runtime"),
};
const nouns = Object.keys(GROUPS).map((group) => [group, nounsOf(group, release)]);
fs.writeFileSync(
  path.join(STORED, "nouns.json"),
  `${JSON.stringify(Object.fromEntries(nouns), null, 2)}\n`,
);
