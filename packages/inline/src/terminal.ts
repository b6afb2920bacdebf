import { createEntry, type Entry, loadEntry, Terminal, TerminfoError } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { Pen } from "@tinfo/vid";
import { environmentFor, forcedLevelOf } from "./level.ts";

/** A Node stream, such as `process.stderr`. */
export interface Stream extends Output {
  readonly isTTY?: boolean | undefined;
  on?(event: "resize", listener: () => void): unknown;
  off?(event: "resize", listener: () => void): unknown;
}

/** The entry for TERM, or its nearest. A tool must run whatever TERM holds, so at worst its text is plain. */
function localEntry(): Entry {
  try {
    return loadEntry(undefined, { fallback: true });
  } catch (error) {
    if (error instanceof TerminfoError) return createEntry("dumb");
    throw error;
  }
}

/** The pen for a stream, under the colour policy. */
export function penFor(stream: Stream): Pen {
  const terminal = new Terminal(localEntry(), { env: environmentFor(stream) });
  return new Pen(terminal, { isPipe: !stream.isTTY || forcedLevelOf(stream) === 0 });
}
