import { defineConfig } from "vitest/config";
import { root, sourceAliases } from "./scripts/workspace.mjs";

export default defineConfig({
  resolve: {
    // Tests run on the sources, so that an edit needs no build. Tests of the built packages start a process.
    alias: sourceAliases,
  },
  test: {
    root,
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    setupFiles: ["testing/setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
