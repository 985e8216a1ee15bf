// V8's code cache for a bundle. The build makes one, which only the same V8 with the same flags will
// take. Any other learns its own, by saving what it has compiled after the first runs of a command.
// A cache that is missing, or cannot be written, only makes the start slower.
"use strict";

const fs = require("node:fs");
const path = require("node:path");

/** A command's runs take different paths, such as with and without work to do. */
const RUNS_TO_LEARN = 3;

function readIfPresent(file) {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

/** V8 checks only the length of the source, so the name must tell one build from another. */
function learntFiles(directory, name, stamp) {
  let flags = 0;
  for (const letter of `${process.execArgv} ${process.env.NODE_OPTIONS}`) {
    flags = (Math.imul(flags, 31) + letter.codePointAt(0)) >>> 0;
  }
  const file = `${name}-${stamp}-${process.version}-${process.arch}-${flags.toString(36)}.cache`;
  const { XDG_CACHE_HOME, HOME, USERPROFILE } = process.env;
  const home = HOME || USERPROFILE;
  const userCache = XDG_CACHE_HOME || (home && path.join(home, ".cache"));
  const folders = [directory, ...(userCache ? [path.join(userCache, "jvx", "code")] : [])];
  return folders.map((folder) => path.join(folder, file));
}

/** A learnt cache is V8's data, then the commands that it has seen, then the length of that text. */
function readLearnt(files) {
  for (const file of files.toReversed()) {
    const bytes = readIfPresent(file);
    if (bytes === undefined || bytes.length < 2) continue;
    const end = bytes.length - 2 - bytes.readUInt16LE(bytes.length - 2);
    if (end <= 0) continue;
    const commands = bytes.toString("utf8", end, bytes.length - 2).split(" ");
    return { data: bytes.subarray(0, end), commands };
  }
  return undefined;
}

/** To the first of the files that can be written, whole or not at all. */
function writeLearnt(files, script, commands) {
  for (const file of files) {
    const draft = `${file}.${process.pid}`;
    try {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(draft, "");
    } catch {
      continue;
    }
    try {
      const text = Buffer.from(commands.join(" "));
      const length = Buffer.alloc(2);
      length.writeUInt16LE(text.length);
      fs.writeFileSync(draft, Buffer.concat([script.createCachedData(), text, length]), {
        flush: true,
      });
      fs.renameSync(draft, file);
    } catch {
      fs.rmSync(draft, { force: true });
    }
    return;
  }
}

exports.openCodeCache = function openCodeCache(directory, name, stamp) {
  const builtFile = path.join(directory, `${name}.cache`);
  const files = learntFiles(directory, name, stamp);
  const learnt = readLearnt(files);
  const commands = learnt?.commands ?? [];
  return {
    data: learnt?.data ?? readIfPresent(builtFile),
    saveAsBuilt: (script) => fs.writeFileSync(builtFile, script.createCachedData()),
    /** Call it when a command has run well. */
    learn(script, command) {
      if (learnt === undefined && !script.cachedDataRejected) return;
      if (commands.filter((seen) => seen === command).length >= RUNS_TO_LEARN) return;
      commands.push(command);
      writeLearnt(files, script, commands);
    },
  };
};
