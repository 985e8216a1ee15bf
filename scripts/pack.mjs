// Writes a tarball of each package to `dist`.
import fs from "node:fs";
import path from "node:path";
import { pack, root } from "./workspace.mjs";

const destination = path.join(root, "dist");
fs.rmSync(destination, { recursive: true, force: true });
pack(destination);
for (const file of fs.readdirSync(destination)) console.log(path.join(destination, file));
