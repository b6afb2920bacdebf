// Terminfo's stack language in termcap's codes, which take two parameters in turn and can do only a few things to them.

/** A stretch of a termcap string, not yet spelled. */
export interface Piece {
  readonly kind: "text" | "code";
  readonly bytes: string;
}

/** xterm's 256 colours, which take a shorter sequence for the first 16. The long one serves for all. */
const PALETTE =
  /^\x1b\[%\?%p1%\{8\}%<%t(?<ground>[34])%p1%d%e%p1%\{16\}%<%t(?:9|10)%p1%\{8\}%-%d%e\k<ground>8[;:]5[;:]%p1%d%;m$/;

const CONSTANT = String.raw`%(?:'[^\\\x80]'|\{(?:[1-9]\d?|1\d\d|2[0-4]\d|25[0-5])\})`;
const AGAIN = String.raw`\k<push>`;

/** The arithmetic of `%>`, `%B` and `%D`, as ncurses writes it and as strings.ts does, through the variable `a`. */
const ARITHMETIC = [
  String.raw`(?:${AGAIN}%\?|%\?${AGAIN})(?<above>${CONSTANT})%>%t(?<add>${CONSTANT})%\+%;`,
  String.raw`(?<bcd>%\{10\}%/%\{16\}%\*${AGAIN}%\{10\}%m%\+)`,
  String.raw`(?<delta>${AGAIN}%\{16\}%m%\{2\}%\*%-)`,
].join("|");

const PUSH = String.raw`(?<push>%p(?<place>[12])(?:%\{(?<mask>96|127)\}%\^)?|%ga)(?:${ARITHMETIC}|${AGAIN})?`;
const SEND = String.raw`(?<offset>${CONSTANT})%\+%c|%(?<send>[cds]|0?[23]d)`;

/** A parameter, as far as the code that stores or sends it. Or any other code, or text. */
const TOKEN = new RegExp(`(?:${PUSH})?(?:(?<store>%Pa)|${SEND})|%.?|[^%]+`, "gs");

const SENDS: Readonly<Record<string, string>> = { c: "%.", d: "%d", s: "%s" };
const MASKS: Readonly<Record<string, string>> = { 96: "%n", 127: "%m" };

type Parts = Partial<Record<string, string>>;

/** Returns `undefined` if termcap's codes cannot do what the string does. */
export function toTermcapCodes(format: string): Piece[] | undefined {
  const pieces: Piece[] = [];
  const turns = new Turns();
  for (const { 0: token, groups = {} } of format
    .replace(PALETTE, "\x1b[$<ground>8;5;%p1%dm")
    .matchAll(TOKEN)) {
    if (token[0] !== "%") {
      pieces.push({ kind: "text", bytes: token });
      continue;
    }
    const bytes = token === "%%" || token === "%i" ? token : turns.translate(groups);
    if (bytes === undefined) return undefined;
    pieces.push({ kind: "code", bytes });
  }
  return pieces;
}

/** Follows termcap's cursor over the parameters, to refuse a string that asks for one out of turn. */
class Turns {
  #sent = 0;
  #isSwapped = false;
  #mask: string | undefined;
  /** Whether the variable `a` holds the next parameter, changed. */
  #isStored = false;

  translate(parts: Parts): string | undefined {
    const { store, offset, send } = parts;
    if ((store ?? offset ?? send) === undefined) return undefined;
    const reaching = this.#reach(parts);
    if (reaching === undefined) return undefined;
    const codes = reaching + arithmetic(parts);
    this.#isStored = store !== undefined;
    if (store) return parts.push && codes;
    this.#sent++;
    return codes + (send ? (SENDS[send] ?? `%${send.at(-2)}`) : `%+${byteOf(offset as string)}`);
  }

  /** The codes that make the pushed value the next one. */
  #reach({ push, place, mask }: Parts): string | undefined {
    if (this.#isStored || push === "%ga") return this.#isStored && push === "%ga" ? "" : undefined;
    if (place === undefined) return "";
    const swaps = place === "2" && this.#sent === 0;
    const startsMask = mask !== undefined && this.#mask === undefined;
    this.#isSwapped ||= swaps;
    this.#mask ??= mask;
    const due = this.#isSwapped ? 2 - this.#sent : this.#sent + 1;
    if (Number(place) !== due || mask !== this.#mask) return undefined;
    return (swaps ? "%r" : "") + (startsMask ? MASKS[mask] : "");
  }
}

function arithmetic({ above, add, bcd, delta }: Parts): string {
  if (above && add) return `%>${byteOf(above)}${byteOf(add)}`;
  return bcd ? "%B" : delta ? "%D" : "";
}

/** The byte of `%'a'` or `%{97}`. */
function byteOf(constant: string): string {
  return constant[1] === "'" ? constant.charAt(2) : String.fromCharCode(Number(constant.slice(2, -1)));
}
