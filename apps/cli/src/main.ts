#!/usr/bin/env node
import { tuneEngine } from "./engine.js";
import { run } from "./run.js";

async function main(): Promise<void> {
  const { stdout, stderr } = process;
  // A failed write reaches its caller as well. Without a listener it would end the process with a stack trace.
  for (const stream of [stdout, stderr]) stream.on("error", () => {});
  tuneEngine();
  const host = { stdin: () => process.stdin, stdout, stderr, workerFile: new URL("worker.js", import.meta.url) };
  process.exitCode = await run(process.argv.slice(2), host);
  // Left to itself, Node would wait for the compiler and take its heap apart.
  if (stdout.writableLength + stderr.writableLength === 0) process.exit();
}

void main();
