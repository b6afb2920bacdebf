import type { ProbeResult } from "@tinfo/probe";
import { type Entry, type Environment, loadEntry, Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { set_term } from "./current.ts";
import { CursesError } from "./errors.ts";
import type { ScreenEvent } from "./input/events.ts";
import { chooseProtocols, NO_PROTOCOLS, type ProtocolOptions } from "./input/protocols.ts";
import { checkWait } from "./input/queue.ts";
import { asStream, checkInput, descriptorOf, type Input, isBeingRead, pause } from "./input/source.ts";
import { checkOutput } from "./screen/connection.ts";
import type { ScreenOptions } from "./screen/parts.ts";
import { sizeOf } from "./screen/size.ts";
import { Screen } from "./screen.ts";
import { terminalInput, terminalOutput } from "./tty/controlling.ts";
import { belongsToProcess, hostFor, type ProcessOptions } from "./tty/process-host.ts";
import { checkOptions, invalid } from "./window/arguments.ts";

export interface OpenOptions extends ScreenOptions, ProcessOptions, ProtocolOptions {
  /** Such as an SSH channel or an xterm.js terminal. By default standard output, or /dev/tty if that is piped. */
  readonly output?: Output | undefined;
  /** By default the output, if it can be read; else standard input, or /dev/tty if that is piped. */
  readonly input?: Input | null | undefined;
  /** The terminal's type. By default TERM of `env`, and for a remote terminal with none, xterm-256color. */
  readonly term?: string | undefined;
  /** The terminal's environment. By default the process's, or for a remote terminal an empty one. */
  readonly env?: Environment | undefined;
  /** The size, for an output that does not tell its own. */
  readonly lines?: number | undefined;
  readonly columns?: number | undefined;
  /** With `false`, the terminal is asked nothing, and the entry is believed. */
  readonly probe?: boolean | undefined;
  /** How many milliseconds a silent terminal is awaited. 1000 by default. */
  readonly probeTimeout?: number | undefined;
}

type NoFurtherEvents = { readonly [Name in "focus" | "colorScheme" | "keyReleases"]?: false | undefined };

const SWITCHES = ["probe", "keyboardProtocol", "keyReleases", "focus", "colorScheme"] as const;

/**
 * Starts a screen with all that the terminal turns out to have. On the process's own terminal it becomes the current
 * screen, and is given back however the process ends. On any other it touches nothing global.
 */
export function openScreen(options?: OpenOptions & NoFurtherEvents): Promise<Screen>;
export function openScreen(options: OpenOptions): Promise<Screen<ScreenEvent>>;
export async function openScreen(options: OpenOptions = {}): Promise<Screen<ScreenEvent>> {
  checkOpenOptions(options);
  const output = options.output ?? terminalOutput();
  checkOutput(output);
  const isLocal = belongsToProcess(output);
  const input = options.input === undefined ? inputFor(output, isLocal) : options.input;
  if (input) checkInput(input);

  const env = options.env ?? (isLocal ? process.env : {});
  const term = options.term || env.TERM || (isLocal ? undefined : "xterm-256color");
  const named = loadEntry(term, { fallback: true });
  const terminalWith = (entry: Entry): Terminal => newTerminal(entry, output, { ...options, env });
  const asks = input && options.probe !== false;
  const probed = asks ? await ask(terminalWith(named), output, input, options) : undefined;
  const entry = probed?.entry ?? named;

  const hasSigwinch = isLocal && process.platform !== "win32";
  const chosen = input ? chooseProtocols(entry, options, hasSigwinch) : NO_PROTOCOLS;
  // Escape may be slow only on the terminal's own word that it sends no lone ESC.
  const protocols = { ...chosen, spellsEscape: chosen.spellsEscape && probed?.status === "answered" };
  const { synchronizedOutput = Boolean(entry.string("Sync")) } = options;
  const parts = { host: hostFor(output, input, options), protocols, probed };
  const screen = new Screen<ScreenEvent>(
    terminalWith(entry),
    output,
    input,
    { ...options, synchronizedOutput },
    parts,
  );
  if (isLocal) set_term(screen);
  return screen;
}

function checkOpenOptions(options: OpenOptions): void {
  checkOptions(options, "{ mouse: true }");
  if (options.probeTimeout !== undefined) checkWait("probeTimeout", options.probeTimeout);
  for (const name of SWITCHES) {
    if (typeof (options[name] ?? false) !== "boolean")
      throw invalid(`${name} must be a boolean`, options[name]);
  }
}

function inputFor(output: Output, isLocal: boolean): Input | null {
  if (isLocal) return terminalInput();
  return "onData" in output || "read" in output ? (output as Output & Input) : null;
}

function newTerminal(entry: Entry, output: Output & { fd?: number }, options: OpenOptions): Terminal {
  const { env } = options;
  const size = sizeOf(output);
  const count = (text: string | undefined): number | undefined =>
    /^\d{1,4}$/.test(text ?? "") ? Number(text) : undefined;
  const lines = size.lines || options.lines || count(env?.LINES);
  const columns = size.columns || options.columns || count(env?.COLUMNS);
  return new Terminal(entry, { fd: output.fd ?? undefined, lines, columns, env });
}

async function ask(
  terminal: Terminal,
  output: Output,
  input: Input,
  options: OpenOptions,
): Promise<ProbeResult> {
  if (isBeingRead(input)) {
    // That screen would take the replies for keys.
    const message =
      "Another screen is reading this terminal. Close it first, or open this one inside its suspend().";
    throw new CursesError("INVALID_ARGUMENT", message);
  }
  // Loaded only now, so that a program that asks nothing starts sooner.
  const { probe } = await import("@tinfo/probe");
  const result = await probe(terminal, output, input, { timeout: options.probeTimeout });
  const stream = asStream(input);
  if (stream && descriptorOf(stream) !== undefined) pause(stream);
  return result;
}
