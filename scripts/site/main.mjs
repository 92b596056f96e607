// Builds site/, which any static host can serve from any folder, and fails if a link in it leads nowhere.
// The playground must be built already.
import { cpSync, rmSync } from "node:fs";
import { root } from "../workspace.mjs";
import { deadLinks } from "./links.mjs";
import { writeManual } from "./manual.mjs";
import { writeReference } from "./reference.mjs";

const site = `${root}site`;

rmSync(site, { recursive: true, force: true });
cpSync(`${root}apps/playground/dist`, `${site}/playground`, { recursive: true });
writeManual(site);
await writeReference(`${site}/api`);

const dead = deadLinks(site);
for (const { page, link, reason } of dead) console.error(`site/${page}: ${link}: ${reason}`);
if (dead.length > 0) process.exitCode = 1;
else console.log("Wrote site/, with no dead link.");
