import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { built, folder } from "./support.js";

const root = fileURLToPath(new URL("../../../", import.meta.url));
const manual = readFileSync(`${root}docs/layers.md`, "utf8");
const steps = [...manual.matchAll(/^```sh\n([^`]*)```(?:\n\n```text\n([^`]*)```)?/gm)];

// The steps share one folder, as a reader's do.
const cwd = folder();
mkdirSync(join(cwd, "node_modules"));
symlinkSync(`${root}node_modules/us-atlas`, join(cwd, "node_modules/us-atlas"));
writeFileSync(join(cwd, "ringwork"), `#!/bin/sh\nexec "${process.execPath}" "${fileURLToPath(built)}" "$@"\n`);
chmodSync(join(cwd, "ringwork"), 0o755);

/** The last digits of a figure depend on the order in which it was summed, and those of a count of vertices on ties. */
const roughly = (text) =>
  text.replace(/(Kept \d+),\d+/, "$1").replace(/\d+\.\d{7,}/g, (figure) => Number(figure).toPrecision(8));

test.each(steps.map(([, script, shown = ""], step) => [step, script, shown]))("step %i", (_, script, shown) => {
  const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH };
  const result = spawnSync("bash", ["-e", "-o", "pipefail", "-c", `exec 2>&1\n${script}`], {
    cwd,
    env,
    encoding: "utf8",
  });
  expect([result.status, roughly(result.stdout)]).toEqual([0, roughly(shown)]);
});

// With RINGWORK_PICTURES=1 this draws them again, which needs librsvg.
test("each picture is of a step's result", () => {
  const names = Array.from(manual.matchAll(/\(images\/layers-(\w+)\.png\)/g), ([, name]) => name);
  expect(names.length).toBeGreaterThan(3);
  for (const name of names) {
    const [drawing, picture] = [join(cwd, `${name}.svg`), `${root}docs/images/layers-${name}.png`];
    if (process.env.RINGWORK_PICTURES) execFileSync("rsvg-convert", ["-b", "white", drawing, "-o", picture]);
    expect([existsSync(drawing), existsSync(picture)], name).toEqual([true, true]);
  }
});
