// Bundles a built library with all that it needs into dist/<library>.min.js, for a <script> tag or a database.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { entryPoints, root } from "./workspace.mjs";

/** Libraries that take another's classes. Those must come from the same copy, so the file defines both. */
const COMPANIONS = { figures: ["awt"], proj: ["ogc"] };

/** Libraries that cannot work without `TextDecoder`, `TextEncoder` and `atob`, which a database's engine lacks. */
const NEED_STAND_INS = ["formats"];

/** Code that puts a library's entry points where their paths say: `layers/flat` is `ringwork.layers.flat`. */
function definitionOf(library) {
  const own = entryPoints.filter((entry) => entry.library === library && entry.file !== "kit");
  const imports = own.map(({ file }, i) => `import * as ${library}${i} from "./packages/${library}/dist/${file}.js";`);
  const members = own.map(({ file }, i) => (file === "index" ? `...${library}${i}` : `"${file}": ${library}${i}`));
  return `${imports.join("")}(globalThis.ringwork ??= {}).${library} = { ${members} };`;
}

function noticeOf(folder) {
  const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
  return `${name} (${license})\n${file ? readFileSync(`${folder}/${file}`, "utf8") : ""}`;
}

/** The file travels alone, so it carries the licences of all the code in it. */
function noticesFor(inputs) {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [root, ...new Set(folders)].map((folder) => noticeOf(resolve(root, folder)));
  return `/*!\n${notices.join("\n").replaceAll("*/", "* /")}*/\n`;
}

/** Needs the builds of the library and of those that it depends on. */
export async function buildSingleFile(library) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: [library, ...(COMPANIONS[library] ?? [])].map(definitionOf).join(""), resolveDir: root },
    absWorkingDir: root,
    // The checkout's paths would lead to the sources.
    tsconfigRaw: {},
    inject: NEED_STAND_INS.includes(library) ? [`${root}scripts/stand-ins.mjs`] : [],
    bundle: true,
    format: "iife",
    // Modules are strict, and a script is not unless it says so. Inside a function, it binds no code pasted after it.
    banner: { js: '(()=>{"use strict";' },
    footer: { js: "})();" },
    platform: "browser",
    target: "es2022",
    minify: true,
    // Code that the build took in has its licence in a comment.
    legalComments: "eof",
    // The build leaves imports of chunks that do nothing.
    logOverride: { "ignored-bare-import": "silent" },
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const used = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  writeFileSync(`${root}packages/${library}/dist/${library}.min.js`, outputFiles[0].text + noticesFor(used));
}
