// Cuts a terminal's bytes into the tokens of ECMA-48, sections 5.4 and 5.6, and knows nothing of what they mean.
//
// Input departs from the standard in four ways:
// - Alt puts an ESC before a key, so ESC [ and ESC ] may be typing. What turns out to be no sequence is handed back.
// - SS3 takes parameters, as in ESC O 2 P.
// - Some kinds of CSI end elsewhere: rxvt's ESC [ 2 3 $, the Linux console's ESC [ [ A, older PuTTY's ESC [ [ 5 ~,
//   X10's mouse reports, and SGR's with NaN for a coordinate.
// - A string also ends at BEL, as in xterm, and a reply at a bare ESC, as in urxvt.
import type { SingleBytes } from "./single-bytes.ts";

/** A control sequence: introducer, private marker, parameters, intermediates and final byte. */
export interface ControlSequence {
  readonly kind: "csi" | "ss3";
  readonly bytes: string;
  /** One list of sub-fields for each parameter. An empty field is 0. */
  readonly parameters: readonly (readonly number[])[];
  /** All but the parameters: `?$y` for CSI ? 2026 ; 2 $ y. */
  readonly command: string;
}

/** A control string. SOS, PM and APC are `other`. */
export interface ControlString {
  readonly kind: "osc" | "dcs" | "other";
  readonly bytes: string;
  readonly body: string;
}

export type Token =
  | ControlSequence
  | ControlString
  | { readonly kind: "character"; readonly code: number }
  /** An ESC that starts no sequence. */
  | { readonly kind: "escape" }
  | { readonly kind: "invalid"; readonly bytes: string };

/** A token, and the bytes that were read but are no part of it. */
export interface Parsed {
  readonly token: Token;
  readonly unread: string;
}

/** Far above any key, even one of kitty's with text. A longer sequence is read to its end, and is invalid. */
const LONGEST_SEQUENCE = 1024;
/** The same for a string, which may hold a clipboard. */
const LONGEST_STRING = 1 << 16;

const ESC = "\x1b";
const BEL = "\x07";
const ST = "\x9c";

type Kind = ControlSequence["kind"] | ControlString["kind"];
type State = "ground" | "utf8" | "escape" | "sequence" | "console key" | "mouse" | "string" | "terminator";

/** By the byte after ESC. Each also has an 8-bit form, 0x40 higher. */
const INTRODUCERS: Record<string, Kind> = {
  ...{ "[": "csi", O: "ss3" },
  ...{ "]": "osc", P: "dcs", X: "other", "^": "other", _: "other" },
};

/** How replies begin after each introducer, and nobody's typing does. */
const REPLY_HEADS: Record<ControlString["kind"], RegExp> = {
  osc: /^\d+;/,
  dcs: /^(\d*[$+!][r|~{]|>\|)/,
  other: /^G[a-zA-Z]=/,
};

/** What may yet become one of those. */
const HEAD_START = /^(\d+[$+!]?|[>!]|G[a-zA-Z]?)$/;

/** What a terminal written in JavaScript can print in the place of a coordinate, as xterm.js does on a touch fling. */
const NON_NUMBERS = ["NaN", "Infinity", "undefined"];

/** Whether the start of a mouse report ends in one of those, or in a part of one. */
function isInNonNumber(body: string): boolean {
  const [, field] = /^<.*;-?([a-z]+)$/i.exec(body) ?? [];
  return field !== undefined && NON_NUMBERS.some((word) => word.startsWith(field));
}

export class Parser {
  readonly #singleBytes: SingleBytes | undefined;
  #state: State = "ground";
  #kind: Kind = "csi";
  #introducer = "";
  /** What has come after the introducer, or of a character. */
  #body = "";
  #isTooLong = false;

  constructor(singleBytes?: SingleBytes) {
    this.#singleBytes = singleBytes;
  }

  /** Whether the next byte starts a token. */
  get isIdle(): boolean {
    return this.#state === "ground";
  }

  /** Whether a person could well have typed the unfinished token. */
  get isAmbiguous(): boolean {
    if (this.#state === "utf8") return this.#singleBytes !== undefined;
    if (this.#state === "escape" || this.#body === "") return true;
    const isString = this.#state === "string" || this.#state === "terminator";
    return isString && !this.#isReply() && !HEAD_START.test(this.#body);
  }

  /** Reads one byte, and gives a token if that settles one. */
  next(byte: string): Parsed | undefined {
    switch (this.#state) {
      case "ground":
        return this.#start(byte);
      case "utf8":
        return this.#continueCharacter(byte);
      case "escape":
        return INTRODUCERS[byte] ? this.#open(ESC + byte, byte) : this.#finish({ kind: "escape" }, byte);
      case "sequence":
        return this.#continueSequence(byte);
      case "console key":
        if (/^\[([A-E]|\d+~)$/.test(this.#body + byte)) return this.#endSequence(byte);
        return /^\[\d\d?$/.test(this.#body + byte)
          ? this.#collect(byte, LONGEST_SEQUENCE)
          : this.#abandon(byte);
      case "mouse":
        if (byte === ESC) return this.#abandon(byte);
        return this.#body.length === 3 ? this.#endSequence(byte) : this.#collect(byte, LONGEST_SEQUENCE);
      case "string":
        return this.#continueString(byte);
      case "terminator":
        if (byte === "\\") return this.#endString(ESC + byte, "");
        if (!this.#isReply()) return this.#abandon(ESC + byte);
        return byte === ESC ? this.#endString(ESC, byte) : this.#endString("", ESC + byte);
    }
  }

  /** Settles the unfinished token, if there is one: no more is coming. */
  end(): Parsed | undefined {
    switch (this.#state) {
      case "ground":
        return undefined;
      case "utf8":
        return this.#notUtf8(this.#body);
      case "escape":
        return this.#finish({ kind: "escape" });
      case "terminator":
        return this.#isReply() ? this.#endString(ESC, "") : this.#abandon(ESC);
      default:
        return this.#abandon("");
    }
  }

  #start(byte: string): Parsed | undefined {
    const code = byte.charCodeAt(0);
    if (byte === ESC) this.#state = "escape";
    else if (code < 0x80) return this.#finish({ kind: "character", code });
    else if (code < 0xa0) return this.#startControl(byte, code);
    else if (code < 0xc2 || code > 0xf4 || this.#singleBytes?.isCertain) return this.#notUtf8(byte);
    else [this.#state, this.#body] = ["utf8", byte];
    return undefined;
  }

  #continueCharacter(byte: string): Parsed | undefined {
    if (byte < "\x80" || byte > "\xbf") {
      if (this.#singleBytes) this.#singleBytes.isCertain = true;
      return this.#notUtf8(this.#body, byte);
    }
    const bytes = this.#body + byte;
    const lead = bytes.charCodeAt(0);
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (bytes.length < length) return this.#collect(byte, length);

    let code = lead & (0x7f >> length);
    for (let index = 1; index < length; index++) code = (code << 6) | (bytes.charCodeAt(index) & 0x3f);
    const isOverlong = code < (length === 4 ? 0x10000 : length === 3 ? 0x800 : 0x80);
    const isSurrogate = code >= 0xd800 && code <= 0xdfff;
    if (isOverlong || isSurrogate || code > 0x10ffff) return this.#notUtf8(bytes);
    return code < 0xa0 ? this.#startControl(bytes, code) : this.#finish({ kind: "character", code });
  }

  #notUtf8(bytes: string, unread: string = ""): Parsed {
    const code = this.#singleBytes?.codeOf(bytes);
    if (code === undefined) return this.#finish({ kind: "invalid", bytes }, unread);
    return this.#finish({ kind: "character", code }, bytes.slice(1) + unread);
  }

  /** A C1 control, as one byte or in UTF-8. */
  #startControl(bytes: string, code: number): Parsed | undefined {
    const letter = String.fromCharCode(code - 0x40);
    return INTRODUCERS[letter] ? this.#open(bytes, letter) : this.#finish({ kind: "invalid", bytes });
  }

  #open(introducer: string, letter: string): undefined {
    this.#introducer = introducer;
    this.#kind = INTRODUCERS[letter] as Kind;
    this.#state = this.#kind === "csi" || this.#kind === "ss3" ? "sequence" : "string";
    this.#body = "";
  }

  #continueSequence(byte: string): Parsed | undefined {
    if (this.#kind === "csi" && this.#body === "" && (byte === "M" || byte === "[")) {
      this.#state = byte === "M" ? "mouse" : "console key";
      return this.#collect(byte, LONGEST_SEQUENCE);
    }
    if (byte >= "@" && byte <= "~") {
      return isInNonNumber(this.#body + byte)
        ? this.#collect(byte, LONGEST_SEQUENCE)
        : this.#endSequence(byte);
    }
    if (this.#kind === "ss3") {
      return /[\d;]/.test(byte) ? this.#collect(byte, LONGEST_SEQUENCE) : this.#abandon(byte);
    }
    if (byte === "$" && /^\d\d?$/.test(this.#body)) return this.#endSequence(byte);
    return byte >= " " && byte <= "?" ? this.#collect(byte, LONGEST_SEQUENCE) : this.#abandon(byte);
  }

  #endSequence(final: string): Parsed {
    const bytes = this.#introducer + this.#body + final;
    const kind = this.#kind as ControlSequence["kind"];
    if (this.#state === "mouse") {
      const parameters = [...bytes.slice(-3)].map((byte) => [(byte.charCodeAt(0) - 0x20) & 0xff]);
      return this.#finish({ kind, bytes, parameters, command: "M" });
    }
    const parts = /^([<-?[]?)([\d:;]*)([ -/]*)$/.exec(this.#body);
    if (!parts || this.#isTooLong) return this.#finish({ kind: "invalid", bytes });
    const [, marker, fields, intermediates] = parts;
    const parameters = fields ? fields.split(";").map((field) => field.split(":").map(Number)) : [];
    return this.#finish({ kind, bytes, parameters, command: `${marker}${intermediates}${final}` });
  }

  #continueString(byte: string): Parsed | undefined {
    if (byte === BEL) return this.#endString(byte, "");
    // After a 7-bit introducer, bytes from 0x80 up are UTF-8.
    if (this.#introducer[0] !== ESC && byte >= "\x80" && byte <= "\x9f") {
      return byte === ST ? this.#endString(byte, "") : this.#abandon(byte);
    }
    if (byte === ESC) this.#state = "terminator";
    // Of the controls, a string may hold only BS to CR. So Ctrl-C always gets through.
    else if (byte < " " && (byte < "\b" || byte > "\r")) return this.#abandon(byte);
    else this.#collect(byte, LONGEST_STRING);
    return undefined;
  }

  #endString(terminator: string, unread: string): Parsed {
    const bytes = this.#introducer + this.#body + terminator;
    if (this.#isTooLong) return this.#finish({ kind: "invalid", bytes }, unread);
    const body = terminator === ST ? this.#body.replace(/\xc2$/, "") : this.#body;
    return this.#finish({ kind: this.#kind as ControlString["kind"], bytes, body }, unread);
  }

  /** Whether the unfinished token is surely the terminal's, and not Alt and some typing. */
  #isReply(): boolean {
    if (this.#isTooLong) return true;
    if (this.#kind === "ss3") return false;
    return (this.#kind === "csi" ? /^[0-?M]/ : REPLY_HEADS[this.#kind]).test(this.#body);
  }

  /** Gives up a sequence or a string. Half a reply is dropped whole, and typing is handed back. */
  #abandon(unread: string): Parsed {
    const [introducer, body] = [this.#introducer, this.#body];
    if (this.#isReply()) return this.#finish({ kind: "invalid", bytes: introducer + body }, unread);
    if (introducer[0] === ESC) return this.#finish({ kind: "escape" }, introducer[1] + body + unread);
    return this.#finish({ kind: "invalid", bytes: introducer }, body + unread);
  }

  #collect(byte: string, limit: number): undefined {
    if (this.#body.length < limit) this.#body += byte;
    else this.#isTooLong = true;
  }

  #finish(token: Token, unread: string = ""): Parsed {
    this.#state = "ground";
    this.#body = "";
    this.#isTooLong = false;
    return { token, unread };
  }
}
