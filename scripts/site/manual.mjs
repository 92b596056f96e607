import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path/posix";
import { published, root } from "../workspace.mjs";
import { frontPage, linkTo, manualPage } from "./layout.mjs";
import { render } from "./markdown.mjs";

const read = (source) => readFileSync(root + source, "utf8");
const isFolder = (source) => statSync(root + source, { throwIfNoEntry: false })?.isDirectory();

/** Where a file of the checkout is in the site. Markdown, a licence and the listing of a folder become pages. */
function placeOf(source) {
  if (isFolder(source)) return `manual/${source}/files.html`;
  return `manual/${source.replace(/README\.md$/, "index.html").replace(/\.md$|(?<=LICENSE)$/, ".html")}`;
}

function markdownOf(source) {
  if (basename(source) === "LICENSE") return `# Licence\n\n${read(source)}`;
  if (!isFolder(source)) return read(source);
  const files = readdirSync(root + source).map((name) => `- [\`${name}\`](${encodeURI(name)})`);
  return `# ${source}\n\n${files.join("\n")}`;
}

/** Renders a document for a place in the site, and adds the files that it links to `linked`. */
function pageOf(source, linked, path = placeOf(source)) {
  const folder = isFolder(source) ? source : dirname(source);
  const { headings, html } = render(markdownOf(source), (address) => {
    if (/^(#|\/|[a-z]+:)/.test(address)) return address;
    const [file, anchor = ""] = address.split(/(?=#)/);
    const target = join(folder, decodeURI(file)).replace(/\/$/, "");
    // The check of links reports what is missing.
    if (target.startsWith("..") || !existsSync(root + target)) return address;
    linked.add(target);
    return linkTo(path, placeOf(target)) + anchor;
  });
  return { source, path, title: headings[0]?.title ?? basename(source), headings, html };
}

/** The documents of the menu, in the order of the README's tables. */
function contentsOf() {
  const readme = read("README.md");
  const inOrder = (sources) => sources.sort((a, b) => readme.lastIndexOf(`](${a})`) - readme.lastIndexOf(`](${b})`));
  const docs = readdirSync(`${root}docs`).flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []));
  return {
    Manual: ["README.md", ...inOrder([...docs, "apps/playground/README.md", "CONTRIBUTING.md"])],
    Packages: inOrder(published.map((folder) => `${folder}/README.md`)),
  };
}

/** Writes the front page and the manual, with every file of the checkout that the manual links to. */
export function writeManual(site) {
  function write(path, content) {
    mkdirSync(dirname(join(site, path)), { recursive: true });
    writeFileSync(join(site, path), content);
  }

  const groups = Object.entries(contentsOf());
  const picture = "docs/images/playground.png";
  const linked = new Set([picture, ...groups.flatMap(([, sources]) => sources)]);
  const pages = new Map();
  // The set grows as the loop goes through it.
  for (const source of linked) {
    if (placeOf(source) === `manual/${source}`) write(placeOf(source), readFileSync(root + source));
    else pages.set(source, pageOf(source, linked));
  }

  const contents = Object.fromEntries(
    groups.map(([group, sources]) => [group, sources.map((source) => pages.get(source))]),
  );
  for (const page of pages.values()) write(page.path, manualPage(page, contents));

  const [introduction] = pageOf("README.md", linked, "index.html").html.match(/<p>.*?<\/p>/s);
  write("index.html", frontPage(introduction, placeOf(picture)));
  for (const asset of [
    "apps/playground/public/icon.svg",
    "apps/playground/src/styles/theme.css",
    "scripts/site/site.css",
  ]) {
    cpSync(root + asset, join(site, basename(asset)));
  }
}
