// Reads text with escape sequences in it. The syntax is that of ECMA-48, section 5.
import { PLAIN } from "../model/rendition.ts";
import { applySgr, urlOf } from "../sgr/reader.ts";
import { type Run, Transcript } from "./transcript.ts";

/**
 * No branch takes in a line feed, so a sequence that starts with ESC and never ends costs at most the rest of its line.
 * A C1 introducer is far more often part of mis-decoded text, so without its terminator it goes alone.
 */
function controlPattern(): RegExp {
  const command = "[^\\n\\x07\\x18\\x1a\\x1b\\x80-\\x9f]*";
  const string = "[^\\n\\x18\\x1a\\x1b\\x80-\\x9f]*";
  const branches = [
    // A control sequence: its parameters and intermediates, and its final byte.
    "(?:\\x1b\\[|\\x9b)([ -?]*)([@-~]?)",
    // An operating system command, and its terminator.
    `(?:\\x1b\\]|\\x9d(?=${command}(?:\\x07|\\x1b\\\\|\\x9c)))(${command})(\\x07|\\x1b\\\\|\\x9c)?`,
    // Any other control string. Its ST goes as the next match.
    `(?:\\x1b[PX^_]|[\\x90\\x98\\x9e\\x9f](?=${string}(?:\\x1b\\\\|\\x9c)))${string}`,
    "\\x1b[ -/]*[0-~]?",
    // The returns before a line feed change nothing.
    "\\r+(\\n)?",
    "[\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f]",
  ];
  return new RegExp(branches.join("|"), "g");
}

const CONTROL = /* @__PURE__ */ controlPattern();
const SGR_PARAMETERS = /^[\d:;]*$/;
const ONE_PARAMETER = /^\d*$/;

export interface Reading {
  readonly runs: Run[];
  /** Whether the text ends styles by a reset, as it must on a terminal such as the VT100. */
  readonly hasReset: boolean;
}

export function readAnsi(text: string): Reading {
  const transcript = new Transcript();
  let style = PLAIN;
  let hasReset = false;
  let start = 0;
  CONTROL.lastIndex = 0;
  for (let match = CONTROL.exec(text); match !== null; match = CONTROL.exec(text)) {
    if (match.index > start) transcript.write(text.slice(start, match.index), style);
    start = CONTROL.lastIndex;
    const [control, parameters = "", final, command, terminator, lineFeed] = match;
    if (final === "m" && SGR_PARAMETERS.test(parameters)) {
      style = style.copy();
      if (applySgr(parameters, style)) hasReset = true;
    } else if (command?.startsWith("8;")) {
      style = style.copy();
      style.link = terminator ? urlOf(command) : "";
    } else if (final) {
      if (ONE_PARAMETER.test(parameters)) edit(transcript, final, Number(parameters));
    } else if (lineFeed) start--;
    else if (control === "\b") transcript.moveLeft(1);
    else if (control.startsWith("\r")) transcript.moveTo(0);
  }
  transcript.write(text.slice(start), style);
  return { runs: transcript.finish(), hasReset };
}

/** The sequences with which a progress bar draws its line again: CUB, CUF, CHA and EL. */
function edit(transcript: Transcript, final: string, parameter: number): void {
  if (final === "D") transcript.moveLeft(parameter || 1);
  else if (final === "C") transcript.moveRight(parameter || 1);
  else if (final === "G") transcript.moveTo(Math.max(parameter - 1, 0));
  else if (final === "K") transcript.erase(parameter);
}
