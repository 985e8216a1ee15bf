import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { lacksChromium, launchChromium } from "../../../test/support/chromium.ts";
import { document as documentOf, MARKUP, SHOP } from "./support.ts";

describe.skipIf(lacksChromium("the browser tests of the documentation site"))(
  "in a browser",
  () => {
    let browser;
    let root;

    beforeAll(async () => {
      root = fs.mkdtempSync(path.join(os.tmpdir(), "jvx docs-"));
      const shop = documentOf(SHOP, { imports: "all" });
      const sites = {
        shop: shop.site({ usesFolders: true }),
        nord: documentOf(SHOP).site({ theme: "nord" }),
        markup: documentOf(MARKUP).site(),
      };
      for (const [site, files] of Object.entries(sites)) {
        for (const [name, content] of files) {
          fs.mkdirSync(path.dirname(path.join(root, site, name)), { recursive: true });
          fs.writeFileSync(path.join(root, site, name), content);
        }
      }
      browser = await launchChromium();
    });

    afterAll(async () => {
      await browser?.close();
      fs.rmSync(root, { recursive: true, force: true });
    });

    const url = (name) => `${pathToFileURL(root).href}/${name}`;

    /** Any error of a script, and any request that is not for a file, fails the test. */
    async function open(name, options = {}) {
      const page = await browser.newPage(options);
      const complaints = [];
      page.on("pageerror", (error) => complaints.push(error.message));
      await page.route(
        /^https?:/,
        (route) => (complaints.push(route.request().url()), route.abort()),
      );
      onTestFinished(async () => {
        await page.close();
        expect(complaints).toEqual([]);
      });
      await page.goto(url(name));
      return page;
    }

    const background = (page) =>
      page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    const chosen = (page) => page.locator("[aria-selected=true] b").textContent();

    test("searches from the keyboard by name, text and type", async () => {
      const page = await open("shop/Shop/Order.html");
      await page.keyboard.press("/");
      const box = page.getByRole("combobox");
      for (const [query, name] of [
        ["tota", "total"],
        ["sounds the bell", "Till.ring"],
        ["List A -> Nat", "length"],
      ]) {
        await box.fill(query);
        expect(await chosen(page)).toBe(name);
      }
      await box.fill("zzzz");
      expect(await page.getByRole("status").textContent()).toMatch(/^Nothing found/);
      await page.keyboard.press("Escape");
      expect(await box.isVisible()).toBe(false);

      await page.keyboard.press("Control+k");
      await page.keyboard.type("listFold");
      await page.keyboard.press("ArrowDown");
      expect(await chosen(page)).toBe("listFoldr");
      await page.keyboard.press("Enter");
      await page.waitForURL(url("shop/Stdlib/Data/List/Base.html#listFoldr"));
    });

    test("goes from the front page into a library, and to its source and back", async () => {
      const page = await open("shop/index.html");
      await page.getByRole("link", { name: "orders" }).click();
      await page.locator("#Order").getByRole("link", { name: "List", exact: true }).click();
      await page.waitForURL(url("shop/Juvix/Builtin/V1/List.html#List"));
      expect(await page.locator("[aria-current=page]").textContent()).toBe("List");
      await page.locator(".instances summary").waitFor();
      expect(await page.locator(".instances").textContent()).toContain("listPriced");
      await page.getByRole("link", { name: "Source of nil" }).click();
      await page.waitForURL(url("shop/Juvix/Builtin/V1/List-src.html#List.nil"));
      await page.locator("a:target").click();
      await page.waitForURL(url("shop/Juvix/Builtin/V1/List.html#List.nil"));
    });

    test("follows the system's theme until the reader chooses; a named theme is fixed", async () => {
      const [light, dark] = ["rgb(255, 255, 255)", "rgb(20, 20, 28)"];
      const page = await open("shop/index.html", { colorScheme: "dark" });
      expect(await background(page)).toBe(dark);
      await page.emulateMedia({ colorScheme: "light" });
      expect(await background(page)).toBe(light);
      await page.getByRole("button", { name: /light and dark/ }).click();
      await page.goto(url("shop/Guide.html"));
      expect(await background(page)).toBe(dark);
      await page.goto(url("nord/index.html"));
      expect(await background(page)).toBe("rgb(46, 52, 64)");
    });

    test("reads on a phone without JavaScript", async () => {
      const page = await open("shop/Guide.html", {
        javaScriptEnabled: false,
        viewport: { width: 360, height: 700 },
      });
      expect(await page.locator(".open-search").isVisible()).toBe(false);
      expect(await page.locator(".sidebar").isVisible()).toBe(false);
      await page.getByRole("button", { name: "Modules" }).click();
      await page.locator(".sidebar").getByText("Shop").click();
      await page.locator(".sidebar").getByText("Order").click();
      await page.waitForURL(url("shop/Shop/Order.html"));
      for (const name of ["Shop/Order", "Shop/Order-src", "index", "Stdlib/Data/List/Base"]) {
        await page.goto(url(`shop/${name}.html`));
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      }
    });

    test("shows markup as text, and runs none of it", async () => {
      const page = await open("markup/index.html");
      for (const name of ["index.html", "Main-src.html", "Main.html?search=script"]) {
        await page.goto(url(`markup/${name}`));
        expect(await page.locator("main").textContent()).toContain(
          "<script>window.ran = 1</script>",
        );
        expect(await page.locator("main :is(script, img, i, u, marquee, [onclick])").count()).toBe(
          0,
        );
        const schemes = await page.locator("a").evaluateAll((all) => all.map((it) => it.protocol));
        expect(schemes.filter((it) => it !== "file:" && it !== "https:")).toEqual([]);
        expect(await page.evaluate(() => window.ran)).toBeUndefined();
      }
      expect(await chosen(page)).toBe("<b>");
      await page.getByRole("combobox").fill("%41#?");
      await page.keyboard.press("Enter");
      expect(await page.locator(":target b").textContent()).toBe("%41#?");
    });
  },
);
