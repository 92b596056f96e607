import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { deadLinks } from "../scripts/site/links.mjs";
import { writeManual } from "../scripts/site/manual.mjs";
import { render } from "../scripts/site/markdown.mjs";

function siteOf(files: Record<string, string>) {
  const site = mkdtempSync(join(tmpdir(), "ringwork-site-"));
  onTestFinished(() => rmSync(site, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(site, path)), { recursive: true });
    writeFileSync(join(site, path), content);
  }
  return site;
}

test("the check finds missing files and anchors, and links that need the top of a host", () => {
  const good = ["../", "../#top", "#é", "#%C3%A9", "a%20b.svg#icon", "./?q=1", "https://example.org/x", "data:,"];
  const bad = { "b.html": "no such file", "../#Top": "no such anchor", "#top": "no such anchor" };
  const outside = { "/index.html": "leads out of the site", "../../": "leads out of the site" };
  const links = [...good, ...Object.keys({ ...bad, ...outside })].map((link) => `<a href="${link}"></a>`);
  const site = siteOf({
    "index.html": '<h1 id="top"></h1><img src="lost.png">',
    "a/index.html": `<p id="é">${links.join("")}`,
    "a/a b.svg": "",
  });
  const found = Object.fromEntries(deadLinks(site).map(({ link, reason }) => [link, reason]));
  expect(found).toEqual({ ...bad, ...outside, "lost.png": "no such file" });
});

test("headings get GitHub's anchors, and markup in a document stays text", () => {
  const text = "# The `ringwork` command\n## Turf 7.4, again\n## Turf 7.4, again\n<b>\n```js\n'<b>'\n```";
  const { headings, html } = render(text, (address) => address);
  expect(headings.map(({ id }) => id)).toEqual(["the-ringwork-command", "turf-74-again", "turf-74-again-1"]);
  expect(html).not.toContain("<b>");
});

test("the manual has no dead link", () => {
  const site = siteOf({ "playground/index.html": "", "api/index.html": "" });
  writeManual(site);
  expect(readFileSync(`${site}/manual/docs/cli.html`, "utf8")).toContain('href="../#install"');
  expect(deadLinks(site)).toEqual([]);
}, 60_000);
