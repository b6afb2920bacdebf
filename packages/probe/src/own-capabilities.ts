// XTGETTCAP: the terminal's own entry, a capability at a time. Its values are untrusted, and other programs will send
// them, so only these names are taken: none that runs a program, names a file, resets the terminal or has a delay.
import type { ReplyEvent } from "@tinfo/input";
import type { Capability } from "@tinfo/terminfo-db";
import { TparmError, tparm } from "@tinfo/tparm";
import { repliesTo } from "./conversation.ts";

const FLAGS = "am bce mir msgr xenl";
const NUMBERS = "colors pairs";
const STRINGS = [
  "cr cup home hpa vpa cub cub1 cud cud1 cuf cuf1 cuu cuu1 cbt ht sc rc csr ind indn ri rin",
  "clear ed el el1 ech dch dch1 dl dl1 ich il il1 smir rmir smam rmam",
  "sgr sgr0 bold dim blink rev invis sitm ritm smso rmso smul rmul smxx rmxx op setaf setab setrgbf setrgbb",
  "acsc smacs rmacs civis cnorm cvvis smcup rmcup smkx rmkx",
  "kbs kcbt kcub1 kcud1 kcuf1 kcuu1 kdch1 kich1 khome kend knp kpp kmous",
  "kf1 kf2 kf3 kf4 kf5 kf6 kf7 kf8 kf9 kf10 kf11 kf12",
].join(" ");

const LARGEST_NUMBER = 1 << 24;
/** For a string, and for what it expands to. */
const LONGEST_STRING = 256;

const ESCAPES: Record<string, string> = { E: "\x1b", e: "\x1b", n: "\n", r: "\r", t: "\t", b: "\b", s: " " };

/** One name to a request, since terminals disagree on what to do with several. */
export function askCapabilities(names: readonly string[]): string {
  const hex = (name: string): string => name.replace(/./g, (letter) => letter.charCodeAt(0).toString(16));
  return names.map((name) => `\x1bP+q${hex(name)}\x1b\\`).join("");
}

export function askOwnEntry(): string {
  return askCapabilities([FLAGS, NUMBERS, STRINGS].join(" ").split(" "));
}

export function capabilitiesIn(replies: readonly ReplyEvent[]): Map<string, string | true> {
  return new Map(repliesTo(replies, "XTGETTCAP").flatMap(({ capabilities }) => [...capabilities]));
}

export function ownCapabilities(replies: readonly ReplyEvent[]): Capability[] {
  const isIn = (list: string, name: string): boolean => list.split(" ").includes(name);
  return [...capabilitiesIn(replies)].flatMap(([name, sent]): Capability[] => {
    // WezTerm gives a flag as 1.
    if (isIn(FLAGS, name)) return sent === true || sent === "1" ? [{ kind: "flag", name, value: true }] : [];
    if (sent === true) return [];
    if (isIn(NUMBERS, name)) {
      const isSound = /^[1-9]\d*$/.test(sent) && Number(sent) <= LARGEST_NUMBER;
      return isSound ? [{ kind: "number", name, value: Number(sent) }] : [];
    }
    if (!isIn(STRINGS, name)) return [];
    const value = name === "acsc" ? sent.replaceAll("\\,", ",") : fromSource(sent);
    const isSound = name === "acsc" ? /^([!-~]{2}){1,64}$/.test(value) : isControl(value);
    return isSound ? [{ kind: "string", name, value }] : [];
  });
}

/** kitty and Ghostty give some strings as terminfo source. A string that is already bytes holds a control. */
function fromSource(value: string): string {
  if (/[\0-\x1f\x7f]/.test(value)) return value;
  return value.replace(
    /%\^|\^(.)|\\([0-3][0-7]{2})|\\(.)/g,
    (whole, control?: string, octal?: string, letter?: string) => {
      if (control) return String.fromCharCode(control.charCodeAt(0) ^ 0x40);
      if (octal) return String.fromCharCode(Number.parseInt(octal, 8));
      return letter ? (ESCAPES[letter] ?? letter) : whole;
    },
  );
}

/** Whether a format gives a short run of controls and control sequences: no text, no string and no delay. */
function isControl(format: string): boolean {
  if (format.length > LONGEST_STRING || /[^\x01-\x7f]|\$<|%[:#\d.+ -]*\d\d/.test(format)) return false;
  try {
    return [0, 1, 255].every((value) => {
      const sent = tparm(format, ...Array<number>(9).fill(value));
      return /^([\b-\x0f\x7f]|\x1b(\[[0-?]*[ -/]*[@-~]|O[@-~]|[()][\dA-B]|[78=>DEM]))+$/.test(sent);
    });
  } catch (error) {
    if (error instanceof TparmError) return false;
    throw error;
  }
}
