import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { build, preview } from "vite";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];
const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));

/** The browser to test in, if there is one. */
export const chromiumPath = process.env.CHROMIUM_PATH || onPath.find((path) => existsSync(path));

/** Starts that browser. */
export const launch = () =>
  chromium.launch({
    executablePath: chromiumPath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });

/** Builds the page from the sources, serves it on loopback, and starts a browser. */
export async function startSite() {
  const outDir = mkdtempSync(join(tmpdir(), "ringwork-playground-"));
  const root = fileURLToPath(new URL("..", import.meta.url));
  const config = { root, mode: "test", logLevel: "error", build: { outDir, minify: false } } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
  const browser = await launch();
  return {
    url: server.resolvedUrls.local[0],
    browser,
    async stop() {
      await browser.close();
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}
