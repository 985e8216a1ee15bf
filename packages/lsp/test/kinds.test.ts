import { expect, test } from "vitest";
import { startEditor } from "./editor.ts";

test("drift from kinds.lock is a warning, and fixed tags are its quick fix", async () => {
  const editor = await startEditor({});
  const { disk } = editor;
  disk.jvx("new", ".", "--template", "counter");
  const stage = "type Stage := early | late | over;\nstage : Encoded Stage := encode Stage.late;\n";
  disk.write("Counter.juvix", disk.read("Counter.juvix") + stage);
  expect(disk.jvx("submit").status).toBe(0);

  await editor.open("Counter.juvix");
  await editor.replace("Counter.juvix", "count old + 1", "count old + 2");
  const [logic] = await editor.diagnostics("Counter.juvix", "kinds/logic-changed");
  expect(logic.message).toContain(
    "`Counter.logic` has changed: 1 unspent resource has the old kind",
  );
  await editor.replace("Counter.juvix", "count old + 2", "count old + 1");
  await editor.diagnostics("Counter.juvix");

  await editor.replace("Counter.juvix", "type Stage", "type Above := one;\ntype Stage");
  const [{ range }] = await editor.diagnostics("Counter.juvix", "kinds/layout-changed");
  const context = { diagnostics: [] };
  const [fix] = await editor.ask("codeAction", "Counter.juvix", undefined, { range, context });
  expect(editor.edited("Counter.juvix", fix.edit.documentChanges[0].edits)).toContain(
    "{-# tags: {early: 1, late: 2, over: 3} #-}\ntype Stage",
  );
}, 120_000);
