import { entryPoints } from "./scripts/workspace.mjs";

export default {
  name: "Ringwork",
  entryPoints: entryPoints.map(({ source }) => source),
  tsconfig: "tsconfig.json",
  out: "docs/api",
  readme: "none",
  excludePrivate: true,
  excludeInternal: true,
  disableSources: true,
  validation: { notExported: false },
};
