import { defineConfig } from "vite";
import { sourceAliases } from "../../scripts/workspace.mjs";

export default defineConfig(({ mode }) => ({
  // Relative addresses let any static host serve the page from any folder.
  base: "./",
  resolve: {
    // A release bundles the built packages, as any app would. Otherwise an edit to a package shows without a build.
    alias: mode === "production" ? [] : sourceAliases,
  },
}));
