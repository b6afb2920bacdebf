import { type ColorLevel, style } from "@tinfo/style";
import { createEntry, type Entry, loadEntry, Terminal, TerminfoError } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { Pen } from "@tinfo/vid";

/** A Node stream, such as `process.stderr`. */
export interface Stream extends Output {
  readonly isTTY?: boolean | undefined;
  on?(event: "resize", listener: () => void): unknown;
  off?(event: "resize", listener: () => void): unknown;
}

/** The entry for TERM, or its nearest. A tool must run whatever TERM holds, so at worst its text is plain. */
export function localEntry(): Entry {
  try {
    return loadEntry(undefined, { fallback: true });
  } catch (error) {
    if (error instanceof TerminfoError) return createEntry("dumb");
    throw error;
  }
}

/** The pen for a stream, under the colour policy. */
export function penFor(stream: Stream): Pen {
  const terminal = new Terminal(localEntry());
  const level = forcedLevelOf(stream);
  const env = level === undefined ? terminal.env : { ...terminal.env, FORCE_COLOR: String(level) };
  return new Pen(terminal, { env, isPipe: level === 0 || !stream.isTTY });
}

/** What a program has set as `style.level`, as for its `--color` flag, holds for all that it shows on that stream. */
export function forcedLevelOf(stream: Stream): ColorLevel | undefined {
  // The streams are not touched unless they must be, since Node makes each on first use.
  const [output, errors] = [style.forcedLevel, style.stderr.forcedLevel];
  if (output !== undefined && stream === globalThis.process?.stdout) return output;
  return errors !== undefined && stream === globalThis.process?.stderr ? errors : undefined;
}
