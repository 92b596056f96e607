import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const packages = fileURLToPath(new URL("../../packages", import.meta.url));

export default defineConfig(({ mode }) => ({
  // Relative addresses let any static host serve the page from any folder.
  base: "./",
  resolve: {
    // A release bundles the built packages, as any app would. Otherwise an edit to a package shows without a build.
    alias:
      mode === "production"
        ? []
        : [
            { find: "@ringwork/core/kit", replacement: `${packages}/core/src/kit.ts` },
            { find: /^@ringwork\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
          ],
  },
}));
