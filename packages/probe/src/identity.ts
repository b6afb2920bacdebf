// Who a terminal says that it is, and so what it may safely be asked. No other layer needs a terminal's name.
import type { ReplyEvent } from "@tinfo/input";
import { repliesTo } from "./conversation.ts";
import type { Feature } from "./features.ts";

export const ASK_IDENTITY = "\x1b[>0q\x1b[>c";

export interface Identity {
  readonly name?: string;
  readonly version?: string;
}

/** What a terminal neither prints nor misreads. */
export interface Manners {
  /** DECRQM, and the requests about the keyboard. Apple's Terminal prints a `p`, and st restores its cursor. */
  readonly modes: boolean;
  /** DCS. PuTTY prints its body, and GNU screen hands it to the outer terminal. */
  readonly strings: boolean;
  /** OSC 10 and 11. GNU screen passes them on, so that the reply comes after the probe has ended. */
  readonly colors: boolean;
  /** A multiplexer and its outer terminal may disagree on a width, and then a piece of the trial stays in sight. */
  readonly emoji: boolean;
}

export function identify(replies: readonly ReplyEvent[]): Identity {
  const text = repliesTo(replies, "XTVERSION")[0]?.text ?? "";
  const [, name, version] = /^([A-Za-z][\w.+-]{0,31})(?:[ (]([\w.+~ -]{1,48})\)?)?$/.exec(text) ?? [];
  if (name) return version ? { name, version } : { name };
  const [type, firmware = 0, last] = repliesTo(replies, "DA2")[0]?.values ?? [];
  if (firmware > 999_999) return {};
  const dotted = [firmware / 10_000, (firmware / 100) % 100, firmware % 100].map(Math.floor).join(".");
  if (type === 83) return { name: "screen", version: dotted };
  if ((type === 65 || type === 61) && firmware >= 5000 && last === 1) return { name: "VTE", version: dotted };
  if (type === 41) return { name: "XTerm", version: String(firmware) };
  if (type === 84) return { name: "tmux" };
  if (type === 85) return { name: "urxvt" };
  // Alacritty's number is that of a library of its own, and the others' are borrowed from xterm and DEC.
  if (type === 0 && firmware >= 1700 && last === 1) return { name: "Alacritty" };
  const attributes = repliesTo(replies, "DA1")[0]?.values.join(";");
  const signature = `${type};${firmware};${last}`;
  if (signature === "0;10;1") return { name: "conhost" };
  if (signature === "0;136;0") return { name: "PuTTY" };
  if (signature === "0;276;0") return { name: "xterm.js" };
  return signature === "1;10;0" && attributes === "62" ? { name: "mosh" } : {};
}

/** `hasColors` tells an emulator, which skips an OSC, from hardware, which prints it. */
export function mannersOf({ name }: Identity, hasColors: boolean): Manners {
  const isModern = name !== undefined && !/^(screen|PuTTY|mosh)$|^Apple/i.test(name);
  return {
    modes: isModern,
    strings: isModern && !/^(tmux|urxvt)$/.test(name),
    colors: name === undefined ? hasColors : name !== "screen",
    emoji: !/^(screen|tmux|zellij)$/i.test(name ?? ""),
  };
}

/** The first version of a terminal that has a feature, for those that it cannot be asked about. */
const SINCE: Record<string, Partial<Record<Feature, string>>> = {
  XTerm: { Eneks: "216" },
  kitty: { Hls: "0.19", Ms: "0.12" },
  VTE: { RGB: "0.36", Hls: "0.50", Smulx: "0.52", Setulc: "0.52" },
  tmux: { RGB: "2.2", Ss: "1.5", Smulx: "2.9", Setulc: "3.0", Eneks: "3.2", Hls: "3.4" },
  Alacritty: { RGB: "", Ss: "", Smulx: "", Setulc: "", Hls: "" },
  "xterm.js": { RGB: "" },
  foot: { Hls: "1.7" },
  WezTerm: { Hls: "" },
  ghostty: { Hls: "" },
  iTerm2: { Hls: "3.1" },
};

/** What follows from a terminal's name and version alone. */
export function featuresOf({ name = "", version = "" }: Identity): [Feature, boolean][] {
  // It passes COLORTERM on, so its lack has to be stated.
  if (name === "screen") return isAtLeast(version, "5") ? [] : [["RGB", false]];
  const firsts = Object.entries(Object.hasOwn(SINCE, name) ? (SINCE[name] as object) : {});
  return firsts.flatMap(([feature, first]) =>
    isAtLeast(version, first) ? [[feature as Feature, true]] : [],
  );
}

function isAtLeast(version: string, least: string): boolean {
  const numbers = (text: string): number[] => (text.match(/\d+/g) ?? []).map(Number);
  const own = numbers(version);
  const differences = numbers(least).map((number, index) => (own[index] ?? 0) - number);
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}
