import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { manifestOf, published, root, UNRELEASED } from "../scripts/workspace.mjs";

const changesets = readdirSync(`${root}.changeset`).map((name) => readFileSync(`${root}.changeset/${name}`, "utf8"));
const isOurs = (name: string) => name.startsWith("@ringwork/");

describe.each(published)("%s", (folder) => {
  const { name, version, keywords, dependencies = {}, devDependencies = {} } = manifestOf(folder);

  test("has keywords", () => expect(keywords).toContain("ringwork"));

  test("takes any later 1.x of its siblings, so that an install needs one copy of each", () => {
    expect(Object.entries(dependencies).filter(([other, range]) => isOurs(other) && range !== "workspace:^")).toEqual(
      [],
    );
  });

  // Below 1.0.0 a caret admits no later minor.
  test.runIf(version === UNRELEASED)("has a major changeset, so that it begins at 1.0.0", () => {
    expect(changesets.join("\n")).toContain(`"${name}": major`);
  });

  // The build leaves `dependencies` out of a package and bundles all else that it imports.
  const imports = readdirSync(`${root}${folder}/src`, { recursive: true })
    .filter((path) => path.endsWith(".ts"))
    .flatMap(
      (path) =>
        readFileSync(`${root}${folder}/src/${path}`, "utf8").match(/(?<=from "|import\(")@ringwork\/[\w-]+/g) ?? [],
    );
  for (const bundled of new Set(imports.filter((other) => other !== name && !(other in dependencies)))) {
    test(`has ${bundled} built in, and so is built after it and released with it`, () => {
      const { fixed } = JSON.parse(readFileSync(`${root}.changeset/config.json`, "utf8"));
      expect(devDependencies).toHaveProperty([bundled]);
      // scripts/version.mjs releases the command with the libraries among its devDependencies.
      if (name !== "@ringwork/cli") expect(fixed).toContainEqual(expect.arrayContaining([name, bundled]));
    });
  }
});
