// Checks the options of openTty, and fills in their defaults.
import { createEntry, type Entry, loadEntry, Terminal, TerminfoError } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { checkOptions, checkWait, TtyError } from "./errors.ts";
import type { Mode } from "./output/view.ts";
import { belongsToProcess, terminalInput, terminalOutput } from "./process/streams.ts";
import { checkInput, checkOutput, type Input } from "./streams.ts";
import type { TtyOptions } from "./tty.ts";

export const DEFAULT_ESCAPE_DELAY = 50;
export const DEFAULT_BACKLOG = 64 * 1024;

export interface CheckedOptions extends TtyOptions {
  readonly output: Output | null;
  readonly input: Input | null;
}

export function checkedOptions(options: TtyOptions): CheckedOptions {
  checkOptions(options, "{ signalKeys: false }");
  // On a Node that is too old, this throws the error that says so.
  if (globalThis.process?.versions?.node && !process.getBuiltinModule) loadEntry();
  const { escapeDelay = 0, maxBacklog = 0, controlKeys = false, terminal, view, modes = {} } = options;
  checkWait("escapeDelay", escapeDelay);
  if (typeof maxBacklog !== "number" || !(maxBacklog >= 0)) {
    throw new TtyError("maxBacklog must be a number of bytes, or Infinity.");
  }
  if (typeof controlKeys !== "boolean") throw new TtyError("controlKeys must be a boolean.");
  if (typeof (options.locale ?? "") !== "string") throw new TtyError("locale must be a string.");
  if (terminal !== undefined && typeof terminal?.entry?.string !== "function") {
    throw new TtyError("terminal must be a Terminal, such as new Terminal(loadEntry()).");
  }
  if (view !== undefined && typeof view?.draw !== "function")
    throw new TtyError("A view needs a draw method.");
  checkModes(modes);
  const { output = defaultOutput(options.input) } = options;
  if (output !== null) checkOutput(output);
  else if (view) throw new TtyError("A view needs an output.");
  const { input = defaultInput(output) } = options;
  if (input !== null) checkInput(input);
  return { ...options, output, input };
}

export function checkModes(modes: Readonly<Record<string, Mode>>): void {
  const isBytes = (value: unknown = ""): boolean => typeof value === "string" && !/[^\0-\xff]/.test(value);
  const isMode = (mode: Mode): boolean => typeof mode === "object" && isBytes(mode?.on) && isBytes(mode?.off);
  if (typeof modes === "object" && modes && Object.values(modes).every((mode) => mode && isMode(mode)))
    return;
  throw new TtyError(
    'Modes must be an object that maps names to escape sequences (byte strings), such as { cursor: { on: "\\x1b[?25l", off: "\\x1b[?25h" } }.',
  );
}

/** A program must run whatever TERM holds, and the usual keys are read with any entry. */
export function defaultTerminal(isLocal: boolean): Terminal {
  return isLocal ? new Terminal(localEntry()) : new Terminal(loadEntry("xterm-256color"), { env: {} });
}

function localEntry(): Entry {
  try {
    return loadEntry(undefined, { fallback: true });
  } catch (error) {
    if (error instanceof TerminfoError) return createEntry("dumb");
    throw error;
  }
}

/** A remote input has nothing to do with the process's terminal. */
function defaultOutput(input: Input | null | undefined): Output | null {
  return !input || belongsToProcess(input) ? terminalOutput() : null;
}

function defaultInput(output: Output | null): Input | null {
  if (output === null || belongsToProcess(output)) return terminalInput();
  return "onData" in output || "read" in output ? (output as Output & Input) : null;
}
