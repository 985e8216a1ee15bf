import { anomaEncode } from "@jvx/anoma-encode";
import { textToAtom } from "@jvx/nock";
import { tagResource } from "@jvx/runtime";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { lacksChromium, launchChromium } from "../../../test/support/chromium.ts";
import { NodeClient, openLedger, resetLedger, startNode, summarise } from "../src/index.ts";
import { freshFolder } from "../../../test/support/scratch.ts";
import { exchange, logicOf, mint, offer, resource } from "../../../test/support/transactions.ts";

describe.skipIf(lacksChromium("the explorer's tests"))("the explorer", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function open(options = {}, pageOptions = {}) {
    const folder = freshFolder();
    const node = await startNode({ port: 0, blockInterval: 0, dataDirectory: folder, ...options });
    onTestFinished(node.close);
    const page = await browser.newPage(pageOptions);
    onTestFinished(() => page.close());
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
    return { node, folder, client: new NodeClient(node.url), page, errors, rows };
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

  test("follows the node, other processes and a reset, and says when the node has gone", async () => {
    const { node, folder, client, page } = await open();
    await page.goto(node.url);
    const listed = (label) => page.locator("#resources").getByText(`"${label}"`);
    await client.submit(mint(resource("pear")));
    await listed("pear").waitFor();
    (await openLedger(folder)).submit(mint(resource("plum")));
    await listed("plum").waitFor();
    await client.submit(offer("fig", "nut"));
    await page.locator("#rejections").getByText("is not balanced").first().waitFor();
    await resetLedger(folder);
    await listed("plum").waitFor({ state: "detached" });
    expect(await page.getByRole("alert").count()).toBe(0);
    await node.close();
    expect(await page.getByRole("alert").innerText()).toBe("The node is not answering.");
  });

  test("leads from a search through the picture to a transaction and a kind, with no script", async () => {
    const { node, client, page } = await open({}, { javaScriptEnabled: false });
    const [apple, next] = [resource("apple"), resource("apple", { value: 7 })];
    await client.submit(mint(apple));
    await client.submit(exchange([apple], [next], await client.root()));
    const { id, kind } = summarise(tagResource(apple));
    await page.goto(node.url);
    await page.getByRole("searchbox").fill(id.slice(0, 7));
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { name: `Resource ${id.slice(0, 8)} consumed` }).waitFor();
    expect(await page.locator(".flow .chip").count()).toBe(3);
    await page.locator(".flow").getByRole("link", { name: "Transaction 2" }).click();
    await page.getByRole("heading", { name: "Transaction 2" }).waitFor();
    await page
      .locator("#created")
      .getByRole("link", { name: kind.slice(0, 8) })
      .click();
    await page.getByRole("heading", { name: `Kind ${kind.slice(0, 8)}` }).waitFor();
  });

  test("shows what users wrote as text on every page, and explains a rejection once", async () => {
    const hostile = '"><img src=x onerror=alert(1)></title></svg>\u202e';
    const description = { label: hostile, value: hostile, logic: hostile, owner: hostile };
    const explained = [];
    const { node, client, page, errors } = await open({
      describer: { describe: () => description },
      explain: ({ isCandidate, receipt }) => {
        explained.push([isCandidate, receipt.failures[0].check]);
        return [hostile];
      },
    });
    const coin = resource(hostile, { value: 1, nullifierKeyCommitment: 1 });
    await client.submit(mint(coin));
    await client.addIntent(offer(hostile, "fig"));
    await client.submit(mint(resource(hostile, { logic: logicOf("[1 1]") })));
    const { id, kind } = summarise(tagResource(coin));
    const [intent] = (await client.waitingIntents()).items;
    const lists = ["overview", "flow", "transactions", "resources", "kinds", "intents"];
    const addresses = [
      ...lists.map((view) => ({ view })),
      { resource: id },
      { kind },
      { transaction: 1 },
      { intent: intent.id },
      { search: hostile },
      { rejection: 1 },
      { rejection: 1 },
    ];
    for (const address of addresses) {
      await page.goto(`${node.url}/?${new URLSearchParams(address)}`);
      const text = await page.locator("main").textContent();
      expect(text).toContain("<img src=x onerror=alert(1)></title></svg>\\u{202e}");
      expect([text.includes("\u202e"), await page.locator("img").count()]).toEqual([false, 0]);
    }
    expect([explained, errors]).toEqual([[[true, "logic"]], []]);
  });

  test("follows the system's theme until the reader chooses, and fits a phone", async () => {
    const viewport = { width: 380, height: 700 };
    const { node, client, page } = await open({}, { colorScheme: "dark", viewport });
    await client.submit(mint(resource(), resource()));
    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    await page.goto(node.url);
    expect(await background()).toBe("rgb(20, 20, 28)");
    await page.getByRole("button", { name: "Switch between light and dark" }).click();
    await page.goto(`${node.url}/?transaction=1`);
    expect(await background()).toBe("rgb(255, 255, 255)");
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(viewport.width);
  });
});
