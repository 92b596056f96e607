import { defineConfig } from "vite";
import { sourceAliases } from "../../scripts/workspace.mjs";

export default defineConfig(({ mode }) => ({
  // Relative addresses let any static host serve the page from any folder.
  base: "./",
  // So that a worker loads the code of a format, and the coordinate systems, only when it meets them.
  worker: { format: "es" },
  // A dependency that the development server first meets in a worker makes it reload the page in the middle of a job.
  optimizeDeps: { entries: ["index.html", "src/*/worker.ts"] },
  resolve: {
    // A release bundles the built packages, as any app would. Otherwise an edit to a package shows without a build.
    alias: mode === "production" ? [] : sourceAliases,
  },
}));
