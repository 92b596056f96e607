// Rehearses three releases of the last commit in a scratch clone, and installs a mix of them. Publishes nothing: a server on
// loopback offers the tarballs to npm. Needs a build, and the npm registry for the packages of others.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { pnpm, run } from "./commands.mjs";
import { published, root, UNRELEASED } from "./workspace.mjs";

const scratch = mkdtempSync(join(tmpdir(), "ringwork-release-"));
const [clone, tarballs, user] = ["clone", "tarballs", "user"].map((name) => join(scratch, name));
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

/** The version of everything that is published, by name. */
function versions() {
  const manifests = [".", ...published].map((folder) => readJson(clone, folder, "package.json"));
  return Object.fromEntries(manifests.map(({ name, version }) => [name, version]));
}

/** Applies the changesets as a maintainer would, and returns the names of the packages that got a version. */
function release() {
  const before = versions();
  run(clone, process.execPath, "scripts/version.mjs");
  const released = Object.entries(versions()).filter(([name, version]) => version !== before[name]);
  for (const [name, version] of released) if (before[name] === UNRELEASED) assert.equal(version, "1.0.0", name);
  return released.map(([name]) => name);
}

function pack(names) {
  const filters = names.filter((name) => name !== "ringwork").map((name) => `--filter=${name}`);
  pnpm(clone, ...filters, "pack", "--pack-destination", tarballs);
}

function releasePatchOf(name) {
  writeFileSync(join(clone, ".changeset/rehearsal.md"), `---\n"${name}": patch\n---\n\nA fix.\n`);
  const names = release();
  pack(names);
  console.log(`A patch to ${name} releases ${names.join(", ")}`);
  return names;
}

/** Answers as a registry that holds the tarballs packed so far. */
function serve({ url, headers }, response) {
  const wanted = decodeURIComponent(url.slice(1));
  const files = readdirSync(tarballs);
  if (files.includes(wanted)) return response.end(readFileSync(join(tarballs, wanted)));
  const manifests = files
    .map((file) => ({
      ...JSON.parse(run(tarballs, "tar", "-xOf", file, "package/package.json")),
      dist: { tarball: `http://${headers.host}/${file}` },
    }))
    .filter(({ name }) => name === wanted);
  response.writeHead(manifests.length > 0 ? 200 : 404, {
    "content-type": "application/json",
    "cache-control": "no-store",
  });
  response.end(
    JSON.stringify({ name: wanted, versions: Object.fromEntries(manifests.map((each) => [each.version, each])) }),
  );
}

const server = createServer(serve);

/** Adds packages to the user's project, and returns the version of every copy of the kernel there. */
async function install(...specifiers) {
  const registry = `--@ringwork:registry=http://127.0.0.1:${server.address().port}/`;
  const flags = [registry, "--noproxy=127.0.0.1", "--save-exact", "--no-audit", "--no-fund", "--ignore-scripts"];
  await promisify(execFile)("npm", ["install", ...flags, ...specifiers], { cwd: user });
  return Object.entries(readJson(user, "package-lock.json").packages)
    .filter(([path]) => path.endsWith("node_modules/@ringwork/core"))
    .map(([, { version }]) => version);
}

try {
  run(scratch, "git", "clone", "--quiet", root, clone);
  run(clone, "npm", "run", "setup");
  for (const folder of published) cpSync(`${root}${folder}/dist`, join(clone, folder, "dist"), { recursive: true });
  for (const folder of [tarballs, user]) mkdirSync(folder);
  writeFileSync(join(user, "package.json"), "{}");
  await once(server.listen(0, "127.0.0.1"), "listening");

  if (readdirSync(join(clone, ".changeset")).some((name) => name.endsWith(".md"))) release();
  const old = versions();
  pack(Object.keys(old));
  const siblings = Object.keys(old).filter((name) => name !== "ringwork" && name !== "@ringwork/core");
  assert.deepEqual(await install(...siblings.map((name) => `${name}@${old[name]}`)), [old["@ringwork/core"]]);

  // The all-in-one package holds every other, so it is in every release.
  assert.deepEqual(releasePatchOf("@ringwork/core"), [
    "ringwork",
    "@ringwork/core",
    "@ringwork/polyclip",
    "@ringwork/cli",
  ]);
  assert.deepEqual(releasePatchOf("@ringwork/geojson"), ["ringwork", "@ringwork/geojson"]);

  // This geojson asks for the new kernel, beside siblings that were packed with the old one.
  const latest = versions();
  assert.deepEqual(await install(`@ringwork/geojson@${latest["@ringwork/geojson"]}`), [latest["@ringwork/core"]]);
  const errorOf = (name) => `(await import("@ringwork/${name}")).RingworkError`;
  const script = `console.log(String(${errorOf("geojson")} === ${errorOf("ogc")}))`;
  assert.equal(run(user, process.execPath, "--input-type=module", "-e", script), "true");
  console.log(`The new @ringwork/geojson and its old siblings install one kernel, ${latest["@ringwork/core"]}`);
} catch (error) {
  console.error(error.stdout ?? "", error.message);
  process.exitCode = 1;
} finally {
  server.close();
  rmSync(scratch, { recursive: true, force: true });
}
