import { RunningStyle } from "./running-style.ts";

/** The parts of ECMA-48 output. A sequence that the text ends in is matched without its end. */
const TOKEN = /* @__PURE__ */ new RegExp(
  [
    // A control sequence: its parameters, and its final byte.
    "\\x1b\\[([ -?]*)([@-~]?)",
    // A control string, and its terminator. One that lacks it is taken to end with the line.
    "\\x1b[\\]PX^_][^\\x07\\x1b\\n]*(\\x07|\\x1b\\\\|\\x1b$)?",
    "\\x1b[ -/]*([0-~]?)",
    "[^\\x1b]+",
  ].join("|"),
  "g",
);
const LONGEST_KEPT = 256;

/** Follows what a program writes for itself, just far enough to know whether rows can be drawn at its cursor. */
export class ProgramOutput {
  readonly style: RunningStyle = new RunningStyle();
  #hasText = false;
  #isAtMargin = true;
  /** The cursor has gone up, or to an address, so there may be text beneath it. */
  #hasMoved = false;
  #isOnAlternateScreen = false;
  /** The start of a sequence whose end is still to come. */
  #unfinished = "";

  get isLineOpen(): boolean {
    return (
      this.#hasText ||
      !this.#isAtMargin ||
      this.#hasMoved ||
      this.#isOnAlternateScreen ||
      this.#unfinished !== ""
    );
  }

  /** Takes text, or a byte string. */
  follow(written: string): void {
    const text = this.#unfinished + written;
    this.#unfinished = "";
    for (const match of text.matchAll(TOKEN)) {
      const [token, parameters = "", final, terminator, letter] = match;
      if (token[0] !== "\x1b") this.#followText(token);
      else if (final) this.#followSequence(parameters, final);
      else if (letter === "M" || letter === "8") this.#hasMoved = true;
      else if (
        !letter &&
        (!terminator || terminator === "\x1b") &&
        match.index + token.length === text.length
      ) {
        this.#unfinished = token.length > LONGEST_KEPT ? token.slice(0, 2) + token.slice(-1) : token;
      }
    }
  }

  /** The line has been ended, by the program or for it. */
  endLine(): void {
    this.#hasText = false;
    this.#isAtMargin = true;
    this.#hasMoved = false;
    this.#unfinished = "";
  }

  #followText(text: string): void {
    const lineStart = text.lastIndexOf("\n") + 1;
    if (lineStart > 0) this.endLine();
    const line = text.slice(lineStart);
    const isVisible = /[^\0-\x08\x0b-\x1f\x7f]/;
    if (isVisible.test(line)) this.#hasText = true;
    const returned = line.lastIndexOf("\r") + 1;
    if (returned > 0) this.#isAtMargin = true;
    if (isVisible.test(line.slice(returned))) this.#isAtMargin = false;
  }

  #followSequence(parameters: string, final: string): void {
    const [first = 0, second = 0] = parameters.split(";").map(Number);
    if (final === "m") this.style.follow(parameters);
    else if (/^\?(47|1047|1049)$/.test(parameters)) this.#isOnAlternateScreen = final === "h";
    else if (final === "G") this.#isAtMargin = first <= 1;
    else if (final === "C") this.#isAtMargin = false;
    else if (final === "K") this.#hasText &&= !(first === 2 || (first === 0 && this.#isAtMargin));
    else if (final === "J" && (first === 2 || (first === 0 && this.#isAtMargin))) {
      this.#hasText = false;
      this.#hasMoved = false;
    } else if ("AFHfd".includes(final) || (final === "u" && parameters === "")) {
      this.#hasMoved = true;
      if ("FHf".includes(final)) this.#isAtMargin = second <= 1;
    }
  }
}
