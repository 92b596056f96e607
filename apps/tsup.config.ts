import { fileURLToPath } from "node:url";
import { defineConfig } from "tsup";

/** The build of every Node app. It runs in the app's own folder. */
export default defineConfig({
  entry: ["src/main.ts"],
  format: ["esm"],
  target: "node20",
  tsconfig: fileURLToPath(new URL("../tsconfig.base.json", import.meta.url)),
  sourcemap: true,
  clean: true,
});
