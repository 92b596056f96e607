// Publishes the versions that the registry lacks: the packages, and then the all-in-one package. Needs a build.
import { pnpm, run } from "./commands.mjs";
import { manifestOf, published, root, UNRELEASED } from "./workspace.mjs";

function isOnRegistry({ name, version }) {
  try {
    return run(root, "npm", "view", `${name}@${version}`, "version") === version;
  } catch (error) {
    if (error.stderr?.includes("E404")) return false;
    throw error;
  }
}

const waiting = [".", ...published].map(manifestOf).filter(({ version }) => version === UNRELEASED);
if (waiting.length > 0) {
  throw new Error(
    `Run \`npm run release:version\` first: ${waiting.map(({ name }) => name).join(", ")} would be ${UNRELEASED}`,
  );
}

console.log(pnpm(root, "exec", "changeset", "publish"));
if (!isOnRegistry(manifestOf("."))) console.log(run(root, "npm", "publish"));
