// The bundles hold other people's packages, whose licences ask for their notices to come along.
import fs from "node:fs";
import path from "node:path";

/** The licence of each package that one of these files, given by absolute paths, belongs to. */
export function licencesOf(files) {
  const folders = files.flatMap(
    (file) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? [],
  );
  return [...new Set([...new Set(folders)].map(noticeOf))].sort().join(`\n\n${"-".repeat(80)}\n\n`);
}

function noticeOf(folder) {
  const read = (name) => fs.readFileSync(path.join(folder, name), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const files = fs.readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
  return [`${name} ${version} (${license})`, ...files.map(read)].join("\n\n");
}
