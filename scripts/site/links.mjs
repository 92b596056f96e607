import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { Parser } from "htmlparser2";

/** Stands for the folder that the site is served from, so that a link which leaves it can be told. */
const BASE = "https://site.invalid/folder/";

function readPage(file) {
  const page = { ids: new Set(), links: new Set() };
  const onattribute = (name, value) => {
    if (name === "id") page.ids.add(value);
    if (name === "href" || name === "src") page.links.add(value);
  };
  new Parser({ onattribute }).end(readFileSync(file, "utf8"));
  return page;
}

/** The links of a folder's HTML pages that reach no file or anchor in it. Those to other hosts are not followed. */
export function deadLinks(folder) {
  const files = new Set(
    readdirSync(folder, { recursive: true })
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => path.replaceAll(sep, "/")),
  );
  const pages = new Map(
    [...files].filter((path) => path.endsWith(".html")).map((path) => [path, readPage(join(folder, path))]),
  );

  function faultOf(url) {
    if (url.origin !== new URL(BASE).origin) return undefined;
    if (!url.href.startsWith(BASE)) return "leads out of the site";
    const path = decodeURIComponent(url.pathname.replace(/\/$/, "/index.html").slice(new URL(BASE).pathname.length));
    if (!files.has(path)) return "no such file";
    const anchor = decodeURIComponent(url.hash.slice(1));
    return anchor && pages.get(path)?.ids.has(anchor) === false ? "no such anchor" : undefined;
  }

  return [...pages].flatMap(([page, { links }]) =>
    [...links]
      .map((link) => ({ page, link, reason: faultOf(new URL(link, BASE + page)) }))
      .filter(({ reason }) => reason),
  );
}
