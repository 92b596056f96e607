import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run on the sources, so that an edit needs no build. Tests of the built packages start a process.
    alias: [
      { find: "@ringwork/core/kit", replacement: `${root}packages/core/src/kit.ts` },
      { find: /^@?ringwork\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
    ],
  },
  test: {
    root,
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    setupFiles: ["testing/setup.ts"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
