import { fileURLToPath } from "node:url";
import { defineConfig } from "tsup";

/** The build of every library. It runs in the library's own folder. */
export default defineConfig({
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  tsconfig: fileURLToPath(new URL("./tsconfig.base.json", import.meta.url)),
  dts: true,
  clean: true,
});
