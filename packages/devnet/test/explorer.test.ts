import { anomaEncode } from "@jvx/anoma-encode";
import { textToAtom } from "@jvx/nock";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { lacksChromium, launchChromium } from "../../../test/support/chromium.ts";
import { NodeClient, startNode } from "../src/index.ts";
import { freshFolder } from "../../../test/support/scratch.ts";
import { exchange, mint, offer, resource } from "../../../test/support/transactions.ts";

describe.skipIf(lacksChromium("the explorer's tests"))("the explorer", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function open() {
    const node = await startNode({ port: 0, blockInterval: 0, dataDirectory: freshFolder() });
    onTestFinished(node.close);
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    const rows = async (id) => {
      const texts = await page.locator(`#${id} tbody tr`).allInnerTexts();
      return texts.map((text) =>
        text
          .replace(/\b[0-9a-f]{8}\b/g, "#")
          .replace(/\s+/g, " ")
          .trim(),
      );
    };
    return { node, client: new NodeClient(node.url), page, errors, rows };
  }

  test("shows blocks, transactions, resources and intents, with labels as text", async () => {
    const { node, client, page, errors, rows } = await open();
    const apple = resource("apple", { label: anomaEncode(textToAtom("apple")) });
    await client.submit(mint(apple));
    await client.makeBlock();
    await client.submit(exchange([apple], [{ ...apple, value: 7 }], await client.root()));
    await client.addIntent(offer("plum", "<img src=x onerror=alert(1)>"));
    await client.addKeys([{ key: "<b>gold", value: 12 }]);
    await page.goto(node.url);

    expect(await rows("resources")).toEqual(['# "apple" 1 7 # #']);
    expect(await rows("transactions")).toEqual([
      '2 pending # 1 × "apple" # 1 × "apple" #',
      '1 1 # 1 × "apple" ephemeral # 1 × "apple" #',
    ]);
    expect(await rows("intents")).toEqual([
      '# # 1 × "plum" ephemeral # 1 × "<img src=x onerror=alert(1)>"',
    ]);
    expect(await rows("storage")).toEqual(["<b>gold 12"]);
    expect(await rows("blocks")).toEqual([expect.stringMatching(/^1 .* UTC 1$/)]);
    expect(errors).toEqual([]);
  });

  test("keeps itself up to date, and says when the node has gone", async () => {
    const { node, client, page } = await open();
    await page.goto(node.url);
    await client.submit(mint(resource("pear")));
    await page.locator("#resources").getByText('"pear"').waitFor();
    expect(await page.getByRole("alert").count()).toBe(0);
    await node.close();
    expect(await page.getByRole("alert").innerText()).toBe("The node is not answering.");
  });
});
