// The tty's side of `init` and `reset`. Node has no termios, so the modes are set by stty.
import type { Terminal } from "@tinfo/terminfo-db";
import { CommandError, systemStatus } from "../../command.ts";
import { type Io, warn } from "../../io.ts";

/** A special character that is set, as the stty of GNU, BusyBox and the BSDs lists it. */
const SPECIAL_CHARACTER = /\b(intr|quit|erase|kill|eof|start|stop|susp|werase|lnext) = (\^.|[!-~]);/g;

export function requireTerminal(io: Io): void {
  if (io.stty(["size"]) !== undefined) return;
  throw new CommandError("there is no terminal to set up.", systemStatus("ENXIO"));
}

/** Tells a tty its size if it has none, as on a serial line. */
export function supplyWindowSize({ lines, columns }: Terminal, io: Io, command: string): void {
  // For no size GNU's stty prints `0 0`, and BusyBox's only an error.
  if (/[1-9]/.test(io.stty(["size"]) ?? "")) return;
  try {
    io.stty(["rows", String(lines), "columns", String(columns)]);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    warn(io, command, `the window size could not be set: ${error.message}`);
  }
}

/** Turns echo and line editing back on, and then runs `next`. If the first cannot be done, `next` runs all the same. */
export async function withSaneModes(io: Io, next: () => void | Promise<void>): Promise<void> {
  let failure: CommandError | undefined;
  try {
    io.stty(["sane", ...settingsToKeep(io.stty(["-a"]) ?? "")]);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    failure = new CommandError(
      `echo and the other terminal modes could not be restored: ${error.message}`,
      error.status,
    );
  }
  await next();
  if (failure) throw failure;
}

/** `sane` alone would take away the user's own erase key, and the editing of UTF-8. */
function settingsToKeep(listing: string): string[] {
  const characters = [...listing.matchAll(SPECIAL_CHARACTER)].flatMap((match) => match.slice(1));
  return /\siutf8\b/.test(listing) ? [...characters, "iutf8"] : characters;
}
