import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { startSite } from "./browser.js";

/** For any one state, on a machine that is busy. It is no measure of speed. */
export const PATIENCE = 300_000;

/** Polls until a state is reached. */
export const settled = (read) => expect.poll(read, { timeout: PATIENCE });

/** Serves the page for the tests of a file, each of which must cause no error and no request to another site. */
export function useSite() {
  let site: Awaited<ReturnType<typeof startSite>>;
  let page: Page;
  let faults: string[];
  const requests: string[] = [];

  beforeAll(async () => {
    site = await startSite();
  }, 3 * PATIENCE);
  afterAll(() => site?.stop());
  afterEach(async () => {
    await page.context().close();
    expect(faults).toEqual([]);
  });

  const drawn = () => page.evaluate(() => new Promise(requestAnimationFrame));

  /** Waits until no task runs, and the picture of the layers is that of the state. */
  async function idle() {
    await drawn();
    await page.waitForSelector("main:has(#task[hidden]) #stage[aria-busy=false]");
  }

  return {
    requests,
    drawn,
    idle,
    url: () => site.url,

    async open(fragment = "", options = {}, script?: () => void) {
      const permissions = ["clipboard-read", "clipboard-write"];
      page = await site.browser.newPage({ viewport: { width: 1100, height: 800 }, permissions, ...options });
      page.setDefaultTimeout(PATIENCE);
      faults = [];
      requests.length = 0;
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("request", (request) => {
        requests.push(request.url());
        const isOwn = request.url().replace("blob:", "").startsWith(site.url) && request.method() === "GET";
        if (!isOwn) faults.push(`Asked for ${request.url()}`);
      });
      if (script) await page.addInitScript(script);
      await page.goto(site.url + fragment);
      await drawn();
      return page;
    },

    /** Drops files, given by name, and waits for what the page says of them. */
    async drop(files: Record<string, string | Uint8Array>, type = "") {
      const encoded = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
      const said = await page.evaluate(
        ([list, mediaType]) => {
          const dataTransfer = new DataTransfer();
          for (const [name, text] of list) {
            const bytes = Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
            dataTransfer.items.add(new File([bytes], name, { type: mediaType }));
          }
          const toast = document.querySelector("#toast");
          document.querySelector("#stage").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
          return new Promise((resolve) => {
            new MutationObserver(() => toast.textContent && resolve(toast.textContent)).observe(toast, {
              childList: true,
            });
          });
        },
        [encoded, type] as const,
      );
      await idle();
      return said as string;
    },

    /** Presses a button or chooses a tab by its name, and waits for what follows. */
    async press(name: string | RegExp, role: "button" | "radio" = "button") {
      await page.getByRole(role, { name, exact: true }).click();
      await idle();
    },

    /** The name and the bytes of the file that a button gives. */
    async download(selector: string) {
      const [file] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
      return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
    },

    /** The named figures of a list. */
    async figures(selector: string) {
      await drawn();
      const texts = await page.locator(`${selector} :is(dt, dd)`).allTextContents();
      return Object.fromEntries(texts.flatMap((text, index) => (index % 2 ? [[texts[index - 1], text]] : [])));
    },
  };
}
