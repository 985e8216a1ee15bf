import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll } from "vitest";

/** Holds all that one test file writes, and goes when that file is done. */
export const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "jvx-test-")));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

/** An empty folder, whose name has a space and an accent in it. */
export const freshFolder = () => fs.mkdtempSync(path.join(scratch, "é x-"));
