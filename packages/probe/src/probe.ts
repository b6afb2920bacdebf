import type { Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import { converse, type Input, isPipeOrFile } from "@tinfo/tty";
import { ProbeError } from "./errors.ts";
import { interview, type Learnt } from "./interview.ts";
import { mayBeAsked } from "./permission.ts";

export interface ProbeOptions {
  /** How many milliseconds to wait for each round trip. Most terminals take two. 1000 by default. */
  readonly timeout?: number | undefined;
  /** Draws emoji on the alternate screen to learn their widths. That takes a round trip and the saved cursor. */
  readonly measureEmoji?: boolean | undefined;
  /** With `false`, nothing is drawn to learn whether ● is wide, which saves round trips and the saved cursor. */
  readonly measureAmbiguous?: boolean | undefined;
}

/** What the terminal said, and what is left over for whoever reads it next. */
export interface ProbeResult extends Learnt {
  /** Keys typed meanwhile, and any half of a sequence, unless they could be put back into the stream. */
  readonly unread: Uint8Array;
  /** For `Decoder.expectPosition`, so that a late position is not read as F3. */
  readonly owedPositions: number;
}

const DEFAULT_TIMEOUT = 1000;
/** What `setTimeout` can count. */
const LONGEST_TIMEOUT = 0x7fffffff;

/** Asks a terminal what it can do, and leaves no trace. A reader of `input` that is not tinfo's sees the replies. */
export async function probe(
  terminal: Terminal,
  output: Output,
  input: Input,
  options: ProbeOptions = {},
): Promise<ProbeResult> {
  checkArguments(terminal, output, input, options);
  if (isPipeOrFile(output) || isPipeOrFile(input) || !mayBeAsked(terminal, input)) {
    return {
      entry: terminal.entry,
      status: "skipped",
      findings: [],
      unread: new Uint8Array(),
      owedPositions: 0,
    };
  }
  const columns = output.columns || output.cols || terminal.columns;
  const { measureEmoji = false } = options;
  const subject = {
    entry: terminal.entry,
    columns,
    measureEmoji,
    measureAmbiguous: options.measureAmbiguous ?? true,
  };
  const timeout = options.timeout ?? DEFAULT_TIMEOUT;
  const { ask, end } = converse(output, input);
  let learnt: Learnt;
  let leftOver: Omit<ProbeResult, keyof Learnt>;
  try {
    learnt = await interview({ ask: (requests) => ask(requests, timeout) }, subject);
  } finally {
    leftOver = end();
  }
  return { ...learnt, ...leftOver };
}

function checkArguments(terminal: Terminal, output: Output, input: Input, options: ProbeOptions): void {
  if (typeof terminal?.entry?.flag !== "function") {
    throw new ProbeError(
      "The first argument of probe must be a Terminal, such as new Terminal(loadEntry(name)).",
    );
  }
  if (typeof output?.write !== "function") {
    throw new ProbeError("The output must be an object with a write method, such as process.stdout.");
  }
  const has = (method: string): boolean => typeof Reflect.get(Object(input), method) === "function";
  if (!has("onData") && !(has("on") && has("off"))) {
    throw new ProbeError(
      "The input must be a readable stream, such as process.stdin, or an xterm.js terminal.",
    );
  }
  const timeout = typeof options === "object" && options ? (options.timeout ?? 0) : undefined;
  if (typeof timeout !== "number" || !(timeout >= 0 && timeout <= LONGEST_TIMEOUT)) {
    throw new ProbeError(
      `The options must be an object, and its timeout must be from 0 to ${LONGEST_TIMEOUT} milliseconds.`,
    );
  }
  for (const name of ["measureEmoji", "measureAmbiguous"] as const) {
    if (typeof (options[name] ?? false) !== "boolean") throw new ProbeError(`${name} must be a boolean.`);
  }
}
