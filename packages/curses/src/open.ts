import type { TerminalEvent } from "@tinfo/input";
import type { ProbeResult } from "@tinfo/probe";
import { type Entry, type Environment, loadEntry, Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { type Input, isPipeOrFile, openTty, type Tty } from "@tinfo/tty";
import { checkEnvironment, checkOptions, checkWait, integer, invalid } from "./arguments.ts";
import { set_term } from "./current.ts";
import { asCursesError } from "./errors.ts";
import type { ScreenEvent } from "./input/events.ts";
import { chooseProtocols, NO_PROTOCOLS, type ProtocolOptions } from "./input/protocols.ts";
import { checkOutput, type ProcessOptions, type ScreenOptions } from "./screen/parts.ts";
import { Screen } from "./screen.ts";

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
  const { output, input, isLocal } = findTerminal(options);
  const env = options.env ?? (isLocal ? process.env : {});
  const term = options.term || env.TERM || (isLocal ? undefined : "xterm-256color");
  const terminalWith = (entry: Entry): Terminal => newTerminal(entry, output, { ...options, env });
  const named = terminalWith(loadEntry(term, { fallback: true }));

  const start = (probed?: ProbeResult, typed?: TerminalEvent[]): Screen<ScreenEvent> => {
    const terminal = probed ? terminalWith(probed.entry) : named;
    const hasSigwinch = isLocal && process.platform !== "win32";
    const protocols = input ? chooseProtocols(terminal.entry, options, hasSigwinch) : NO_PROTOCOLS;
    const { synchronizedOutput = Boolean(terminal.entry.string("Sync")) } = options;
    const parts = {
      process: options,
      protocols,
      probed: probed?.status === "skipped" ? undefined : probed,
      typed,
    };
    const screen = new Screen<ScreenEvent>(
      terminal,
      output,
      input,
      { ...options, synchronizedOutput },
      parts,
    );
    if (isLocal) set_term(screen);
    return screen;
  };
  if (!input || options.probe === false || isPipeOrFile(output) || isPipeOrFile(input)) return start();

  // Loaded only now, so that a program that asks nothing starts sooner.
  const { probe } = await import("@tinfo/probe");
  // This reads the keys until the screen does, so that the tty never goes back to its line editing in between.
  const { signalKeys, controlKeys, escapeDelay, locale } = options;
  const reading = { signalKeys, controlKeys, escapeDelay, locale, onResize(): void {} };
  const early = asCursesError(() => openTty({ output, input, terminal: named, ...reading }));
  try {
    early.acquire();
    const probed = await probe(named, output, input, {
      timeout: options.probeTimeout,
      measureAmbiguous: options.ambiguousWidth === undefined,
    });
    const typed: TerminalEvent[] = [];
    while (early.pending > 0) typed.push((await early.read()) as TerminalEvent);
    return start(probed, typed);
  } finally {
    early.release();
  }
}

function checkOpenOptions(options: OpenOptions): void {
  checkOptions(options, "{ mouse: true }");
  checkEnvironment(options.env ?? undefined);
  for (const name of ["lines", "columns"] as const) {
    if (integer(name, options[name] || 0) < 0) throw invalid(`${name} must be 0 or more`, options[name]);
  }
  if (options.probeTimeout !== undefined) checkWait("probeTimeout", options.probeTimeout);
  for (const name of SWITCHES) {
    if (typeof (options[name] ?? false) !== "boolean")
      throw invalid(`${name} must be a boolean`, options[name]);
  }
}

function findTerminal({ output, input }: OpenOptions): Pick<Tty, "input" | "isLocal"> & { output: Output } {
  if (output) checkOutput(output);
  return asCursesError(() => {
    const tty = openTty({ output: output ?? (openTty({ input: null }).output as Output), input });
    return { output: tty.output as Output, input: tty.input, isLocal: tty.isLocal };
  });
}

function newTerminal(entry: Entry, output: Output & { fd?: number }, options: OpenOptions): Terminal {
  const { env } = options;
  const count = (text: string | undefined): number | undefined =>
    /^\d{1,4}$/.test(text ?? "") ? Number(text) : undefined;
  const lines = output.rows || options.lines || count(env?.LINES);
  const columns = output.columns || output.cols || options.columns || count(env?.COLUMNS);
  return new Terminal(entry, { fd: output.fd ?? undefined, lines, columns, env });
}
