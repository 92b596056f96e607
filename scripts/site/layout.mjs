import { dirname, relative } from "node:path/posix";
import { manifestOf } from "../workspace.mjs";
import { escapeHtml } from "./markdown.mjs";

/** The parts of the site. */
export const SECTIONS = [
  { folder: "playground/", title: "Playground", text: "Try it on your own files, which never leave the browser." },
  { folder: "manual/", title: "Manual", text: "Install it, do a first job, and look up formats, flags and limits." },
  { folder: "api/", title: "API", text: "Every function, class and type of every package." },
];

/** The link from one file of the site to another. */
export const linkTo = (from, to) =>
  encodeURI(relative(`/${dirname(from)}`, `/${to}`)).replace(/(^|\/)index\.html$/, "$1") || "./";

function frame(path, title, body) {
  const sections = SECTIONS.map(({ folder, title }) => `<a href="${linkTo(path, `${folder}index.html`)}">${title}</a>`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="description" content="${escapeHtml(manifestOf(".").description)}">
<title>${escapeHtml(title === "Ringwork" ? title : `${title} · Ringwork`)}</title>
<link rel="icon" href="${linkTo(path, "icon.svg")}">
<link rel="stylesheet" href="${linkTo(path, "theme.css")}">
<link rel="stylesheet" href="${linkTo(path, "site.css")}">
</head>
<body>
<header>
<a class="home" href="${linkTo(path, "index.html")}"><img src="${linkTo(path, "icon.svg")}" alt="" width="24" height="24">Ringwork</a>
${sections.join("\n")}
</header>
${body}
</body>
</html>
`;
}

/** The front page, around the README's first paragraph and the address of a picture of the playground. */
export function frontPage(introduction, picture) {
  const cards = SECTIONS.map(({ folder, title, text }) => `<a href="${folder}"><strong>${title}</strong>${text}</a>`);
  const body = `<main class="front">
<h1>Polygons that come out valid</h1>
${introduction}
<div class="cards">${cards.join("\n")}</div>
<a href="playground/"><img src="${picture}" alt="The playground"></a>
</main>`;
  return frame("index.html", "Ringwork", body);
}

/** A page of the manual. `contents` has the pages that the menu lists, by the titles of their groups. */
export function manualPage(page, contents) {
  const sections = page.headings
    .filter(({ tag }) => tag === "h2")
    .map(({ id, title }) => `<a class="section" href="#${id}">${escapeHtml(title)}</a>`);
  const entry = (other) => {
    const link = `href="${linkTo(page.path, other.path)}">${escapeHtml(other.title)}</a>`;
    return other === page ? [`<a aria-current="page" ${link}`, ...sections] : `<a ${link}`;
  };
  const menu = Object.entries(contents)
    .flatMap(([group, pages]) => [`<strong>${group}</strong>`, ...pages.flatMap(entry)])
    .join("\n");
  // The menu is there twice, folded for a phone and open beside the text, since CSS cannot open a <details>.
  const body = `<div class="manual">
<details><summary>Contents</summary><nav>${menu}</nav></details>
<nav>${menu}</nav>
<main>${page.html}</main>
</div>`;
  return frame(page.path, page.title, body);
}
