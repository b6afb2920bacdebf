import { type Entry, type Environment, loadEntry, TerminfoError } from "@tinfo/terminfo-db";
import { CommandError } from "../../command.ts";
import type { Io } from "../../io.ts";
import { isWindows } from "../../platform.ts";
import { UNKNOWN_TERMINAL, USAGE } from "./status.ts";

export async function findEntry(name: string | undefined, io: Io): Promise<Entry> {
  // Windows sets no TERM, and its console is a known terminal.
  if (!name && !isWindows(io.env))
    throw new CommandError("TERM is not set. Set it, or pass the name of a terminal.", USAGE);
  try {
    const entry = await load(name ?? "", io.env);
    if (!entry.flag("gn") || entry.string("cup") !== undefined) return entry;
  } catch (error) {
    throw error instanceof TerminfoError ? new CommandError(error.message, UNKNOWN_TERMINAL) : error;
  }
  throw new CommandError(
    `"${name}" is a generic terminal type. Choose a specific terminal.`,
    UNKNOWN_TERMINAL,
  );
}

/** For clear and reset, which have one exit code for every fault, and no use for a printer. */
export async function findScreenEntry(name: string | undefined, io: Io): Promise<Entry> {
  const entry = await findEntry(name, io).catch((error: unknown) => {
    throw error instanceof CommandError ? new CommandError(error.message) : error;
  });
  if (entry.flag("hc"))
    throw new CommandError(`"${name}" is a hardcopy terminal. Choose one that has a screen.`);
  return entry;
}

/** tput runs in shell prompts, so the reader of termcap text is loaded only if the search meets FreeBSD's termcap.db. */
async function load(name: string, env: Environment): Promise<Entry> {
  const fallback = name === "";
  let needsReader = false;
  const decodeText = (): never => {
    needsReader = true;
    throw new Error("The reader of termcap text is not loaded.");
  };
  try {
    const entry = loadEntry(name, { env, decodeText, fallback });
    if (!needsReader) return entry;
  } catch (error) {
    if (!needsReader) throw error;
  }
  const { searchIn } = await import("../../search.ts");
  return loadEntry(name, { ...searchIn(env), fallback });
}
