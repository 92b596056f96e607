import * as shiki from "@gerrit0/mini-shiki";
import GithubSlugger from "github-slugger";
import MarkdownIt from "markdown-it";

await shiki.loadBuiltinWasm();
const highlighter = await shiki.createShikiInternal({
  engine: shiki.createOnigurumaEngine(),
  langs: shiki.bundledLanguagesInfo
    .filter(({ id }) => ["javascript", "typescript", "shellscript", "json", "html"].includes(id))
    .map((language) => language.import()),
  themes: shiki.bundledThemesInfo
    .filter(({ id }) => /^github-(light|dark)-default$/.test(id))
    .map((theme) => theme.import()),
});

const markdown = new MarkdownIt({ highlight });
export const { escapeHtml } = markdown.utils;

// A wide table scrolls by itself, and leaves the page as narrow as the screen.
markdown.renderer.rules.table_open = () => '<div class="table"><table>';
markdown.renderer.rules.table_close = () => "</table></div>";

function highlight(code, lang) {
  if (!highlighter.getLoadedLanguages().includes(lang)) return "";
  const themes = { light: "github-light-default", dark: "github-dark-default" };
  const span = ({ content, variants: { light, dark } }) =>
    `<span style="--light:${light.color};--dark:${dark.color}">${escapeHtml(content)}</span>`;
  const lines = shiki.codeToTokensWithThemes(highlighter, code.trimEnd(), { lang, themes });
  return lines.map((tokens) => tokens.map(span).join("")).join("\n");
}

/** Renders Markdown with the anchors that GitHub gives it. `retarget` gives the address to write for each link and image. */
export function render(text, retarget) {
  const tokens = markdown.parse(text, {});
  const slugger = new GithubSlugger();
  const headings = [];
  const textAfter = (index) => tokens[index + 1].children.map(({ content }) => content).join("");
  let columns = [];
  let cells = 0;
  tokens.forEach((token, index) => {
    // A phone shows the cells of a row below one another, so each needs the title of its column.
    if (token.type === "table_open") [columns, cells] = [[], 0];
    if (token.type === "th_open") columns.push(textAfter(index));
    if (token.type === "td_open" && columns.length > 2) token.attrSet("data-column", columns[cells++ % columns.length]);
    if (token.type === "heading_open") {
      const title = textAfter(index);
      const id = slugger.slug(title);
      token.attrSet("id", id);
      headings.push({ tag: token.tag, title, id });
    }
    for (const child of token.children ?? []) {
      const name = { link_open: "href", image: "src" }[child.type];
      if (name) child.attrSet(name, retarget(child.attrGet(name)));
    }
  });
  return { headings, html: markdown.renderer.render(tokens, markdown.options, {}) };
}
