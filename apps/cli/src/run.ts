import { CommanderError } from "commander";
import { codeOf, messageOf, withFlags } from "./errors.js";
import { programFor } from "./program.js";
import type { Host, Session } from "./session.js";
import { Status } from "./status.js";

/** The exit code for bad input and bad usage. 1 is `validate`'s verdict. */
const FAILED = 2;

function explain(error: unknown): string {
  if (!(error instanceof CommanderError)) return withFlags(messageOf(error));
  if (error.code === "commander.help") return "Name a command. See ringwork --help";
  const message = error.message.replace(/^error: (.)/, (_, first: string) => first.toUpperCase());
  return /[.)]$/.test(message) ? message : `${message}. See --help`;
}

/** Runs the command with the given arguments, and gives its exit code. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  const session: Session = { host, status: new Status(host.stderr), layers: [], exitCode: 0 };
  try {
    await programFor(session, args).parseAsync(args.length > 0 ? args : ["--help"], { from: "user" });
  } catch (error) {
    // A reader that has seen enough, such as head, is no failure.
    const isFine = error instanceof CommanderError ? error.exitCode === 0 : codeOf(error) === "EPIPE";
    if (!isFine) {
      session.status.note(explain(error));
      session.exitCode = FAILED;
    }
  } finally {
    session.status.clear();
    for (const layer of session.layers) layer.close();
  }
  return session.exitCode;
}
