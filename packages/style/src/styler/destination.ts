// Where a styler's text goes, and how much style it gets there.
import {
  createEntry,
  type Entry,
  type Environment,
  loadStyleEntry,
  Terminal,
  TerminfoError,
} from "@tinfo/terminfo-db";
import { invalid, show } from "../errors.ts";
import { colorPolicy } from "../policy/color-policy.ts";
import { SgrDialect } from "./dialect.ts";

/** As in chalk: 0 for no colour, 1 for up to 16 colours, 2 for 256, and 3 for 24-bit colour. */
export type ColorLevel = 0 | 1 | 2 | 3;

export interface StyleOptions {
  /** The stream that the text is for. Unless it is a tty or `term` is given, the text is plain. By default, standard output. */
  readonly output?: { readonly isTTY?: boolean | undefined; readonly write?: unknown } | undefined;
  /** For a terminal that is not the process's own, such as an SSH client's: its TERM, or its entry. */
  readonly term?: string | Entry | undefined;
  /** Where NO_COLOR, COLORTERM and their like are read. By default the process's variables, or none if `term` is given. */
  readonly env?: Environment | undefined;
  /** The level to start with. */
  readonly level?: ColorLevel | undefined;
}

export function checkOptions(options: StyleOptions): void {
  if (typeof options !== "object" || options === null || "write" in options) {
    throw invalid("createStyle takes an object of options, such as { output: process.stderr }.");
  }
  const { term = "", env = {} } = options;
  if (typeof term !== "string" && typeof term?.string !== "function") {
    throw invalid(`term must be a name such as "xterm-256color", or an entry, not ${show(term)}.`);
  }
  if (typeof env !== "object" || env === null) throw invalid(`env must be an object, not ${show(env)}.`);
}

export class Destination {
  readonly #options: StyleOptions;
  readonly #stream: "stdout" | "stderr";
  #forcedLevel: ColorLevel | undefined;
  #dialect: SgrDialect | undefined;

  constructor(options: StyleOptions, stream: "stdout" | "stderr") {
    this.#options = options;
    this.#stream = stream;
    this.forcedLevel = options.level;
  }

  /** The terminal and the environment are looked at on first use. */
  get dialect(): SgrDialect {
    this.#dialect ??= this.#detect();
    return this.#dialect;
  }

  get level(): ColorLevel {
    if (this.#forcedLevel !== undefined) return this.#forcedLevel;
    const { colors } = this.dialect;
    return colors > 256 ? 3 : colors > 16 ? 2 : colors > 0 ? 1 : 0;
  }

  get forcedLevel(): ColorLevel | undefined {
    return this.#forcedLevel;
  }

  set forcedLevel(level: ColorLevel | undefined) {
    if (level !== undefined && ![0, 1, 2, 3].includes(level)) {
      throw invalid(`level must be 0, 1, 2 or 3, or undefined to detect it, not ${show(level)}.`);
    }
    this.#forcedLevel = level;
    this.#dialect = undefined;
  }

  #detect(): SgrDialect {
    const { output, term, env = term === undefined ? undefined : {} } = this.#options;
    const level = this.#forcedLevel;
    const isPipe = term === undefined && !(output ? output.isTTY : isTerminal(this.#stream));
    if (level === 0 || (isPipe && level === undefined)) {
      // Plain text needs no entry, and reading one would only delay the start.
      const dumb = new Terminal(createEntry("dumb"), { env });
      if (level === 0 || dumb.env.FORCE_COLOR === undefined)
        return new SgrDialect(colorPolicy(dumb, { isPipe: true, maxColors: 0 }));
    }
    const terminal = new Terminal(
      typeof term === "object" ? term : entryFor(term ?? (env && (env.TERM ?? ""))),
      { env },
    );
    const forced = level === undefined ? undefined : { ...terminal.env, FORCE_COLOR: String(level) };
    return new SgrDialect(colorPolicy(terminal, { env: forced, isPipe }));
  }
}

/** A tool must run whatever TERM holds, so at worst its text is plain. A client's variables never steer the search. */
function entryFor(term: string | undefined): Entry {
  try {
    return loadStyleEntry(term);
  } catch (error) {
    if (error instanceof TerminfoError) return createEntry("dumb");
    throw error;
  }
}

function isTerminal(stream: "stdout" | "stderr"): boolean {
  const host = globalThis.process;
  const output = host?.[stream];
  if (output?.isTTY || output?.fd !== undefined) return output.isTTY === true;
  // A worker's streams pass what it writes on to those of the process.
  if (host?.getBuiltinModule?.("node:worker_threads").isMainThread !== false) return false;
  return host.getBuiltinModule("node:tty").isatty(stream === "stdout" ? 1 : 2);
}
