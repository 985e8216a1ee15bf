"use strict";

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

const DOCUMENTS = [
  { scheme: "file", language: "juvix" },
  { scheme: "file", pattern: "**/*.juvix.md" },
];

let client;

async function start() {
  const command = vscode.workspace.getConfiguration("jvx").get("path");
  // On Windows, npm installs the command as a script that only a shell can run.
  const shell = process.platform === "win32";
  const server = { command: shell ? `"${command}"` : command, args: ["lsp"], options: { shell } };
  client = new LanguageClient("jvx", "jvx", server, { documentSelector: DOCUMENTS });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(
      `Cannot start \`${command} lsp\`. Install jvx, or set jvx.path to its executable.`,
    );
  }
}

async function stop() {
  if (client?.isRunning()) await client.stop();
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.commands.registerCommand("jvx.restart", () => stop().then(start)),
  );
  return start();
};

exports.deactivate = stop;
