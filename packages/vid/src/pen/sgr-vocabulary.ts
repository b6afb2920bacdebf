// Decides whether an entry is plainly ECMA-48, and if so, which SGR parameters it is known to understand.
import { Rendition, type StyleFitter } from "@tinfo/style";
import type { Entry } from "@tinfo/terminfo-db";
import { stripPadding } from "@tinfo/tputs";
import { A_ALTCHARSET, A_ITALIC, A_PROTECT, A_UNDERLINE } from "../video/attributes.ts";
import { RGB } from "../video/colors.ts";
import { compileCapability, SGR_ORDER, type VideoStrings } from "../video/video-strings.ts";
import type { ColorLayers } from "./color-layers.ts";
import { longestDelay, parametersOf, readSgr } from "./sgr-syntax.ts";

/** A mode is a bit of a set: SGR 1 to 9 are bits 1 to 9, and the overline, SGR 53, is bit 10. */
export const MODE_ON = ["", "1", "2", "3", "4", "5", "6", "7", "8", "9", "53"];
export const MODE_OFF = ["", "22", "22", "23", "24", "25", "25", "27", "28", "29", "55"];

/** The way into and out of the alternate character set. */
export interface AlternateCharset {
  readonly enter: string;
  readonly exit: string;
  /** Whether these two are SGR parameters, as opposed to whole strings. */
  readonly isSgr: boolean;
  /** What SGR 0 does to it, as far as the entry shows. */
  readonly onReset: "stays" | "ends" | "unknown";
}

export interface Vocabulary {
  readonly introducer: string;
  /** Whether the entry's sgr itself leaves out the 0 of a reset, as in `CSI ; 4 m`. */
  readonly omitsZero: boolean;
  /** For each attribute that the terminal has, its set of modes. */
  readonly modes: readonly (readonly [attribute: number, modes: number])[];
  /** The modes that can be turned off one at a time. */
  readonly removable: number;
  /** The parameters for each shape of underline, indexed as for Smulx. */
  readonly underlines: readonly string[] | undefined;
  readonly charset: AlternateCharset | undefined;
  readonly attributeDelay: string;
  readonly colorDelay: string;
}

/** What may stand beside SGR in sgr and sgr0: shifts, designations of a character set, and DECSCA. */
const BESIDE_SGR = /^(?:[\x0e\x0f]|\x1b[()][0B]|(?:\x1b\[|\x9b)[01]?"q)*$/;
const FONTS = ["10", "11", "12"];

export function readVocabulary(
  entry: Entry,
  strings: VideoStrings,
  colors: ColorLayers,
  fitter: StyleFitter,
): Vocabulary | undefined {
  const { sgr0 } = strings;
  if (sgr0 === undefined) return undefined;
  const { parameters, rest } = readSgr(sgr0);
  const resets = parameters.split(";");
  if (!resets.includes("0") || !resets.every((code) => code === "0" || code === "10")) return undefined;
  const modes = readModes(entry, strings);
  if (!modes || !BESIDE_SGR.test(rest) || !hasPlainColors(colors, fitter)) return undefined;
  const charset = readCharset(entry, strings);
  const none = strings.sgr(0);
  // Protection, and a character set that is entangled with SGR, are not modes that we could switch.
  if (strings.enter(A_PROTECT) && none === undefined) return undefined;
  const hasCharset =
    none === undefined ? strings.enter(A_ALTCHARSET) !== "" : strings.sgr(A_ALTCHARSET) !== none;
  if (hasCharset && !charset) return undefined;
  const singles = ["bold", "dim", "blink", "rev", "invis", "smul", "rmul", "smso", "rmso", "sgr0"];
  const delays = singles.flatMap((name) => entry.string(name) ?? []).map((bytes) => longestDelay([bytes]));
  // A merged sequence takes sgr's delay. With no sgr, the single strings have to agree on one.
  if (none === undefined && new Set(delays).size > 1) return undefined;
  return {
    introducer: sgr0.includes("\x9b") ? "\x9b" : "\x1b[",
    omitsZero: strings.sgr(A_UNDERLINE)?.includes("[;") ?? false,
    modes,
    removable: readRemovable(entry),
    underlines: readUnderlines(entry),
    charset,
    attributeDelay: delays.some(Boolean) ? longestDelay([none ?? sgr0]) : "",
    colorDelay: longestDelay([colors.foreground?.capability(1), colors.background?.capability(1)]),
  };
}

/** Where sgr and a single string differ, as for the VT100's standout, sgr wins, as it does in curses. */
function readModes(entry: Entry, strings: VideoStrings): Vocabulary["modes"] | undefined {
  const found: [number, number][] = [];
  for (const attribute of [...SGR_ORDER, A_ITALIC]) {
    if (attribute === A_ALTCHARSET || attribute === A_PROTECT) continue;
    const sgr = readSgr(strings.sgr(attribute) ?? "");
    // An sgr that does not begin with a reset is for a terminal on which each sequence replaces the last.
    const listed = /^(?:$|(?:10;)?0(?:;10)?(?:;0)?(?:;|$))(.*)/.exec(sgr.parameters)?.[1];
    if (listed === undefined || !BESIDE_SGR.test(sgr.rest)) return undefined;
    let codes = listed.split(";").filter((code) => code !== "" && code !== "10");
    const single = strings.enter(attribute);
    if (codes.length === 0 && single) codes = (parametersOf(single) ?? "?").split(";");
    const modes = toModes(codes);
    if (modes === undefined) return undefined;
    if (modes !== 0) found.push([attribute, modes]);
  }
  for (const [attribute, name] of [
    [Rendition.STRIKETHROUGH, "smxx"],
    [Rendition.OVERLINE, "Smol"],
  ] as const) {
    const modes = toModes([parametersOf(entry.string(name)) ?? "?"]);
    if (modes) found.push([attribute, modes]);
  }
  return found;
}

function toModes(codes: readonly string[]): number | undefined {
  let modes = 0;
  for (const code of codes) {
    const mode = MODE_ON.indexOf(code);
    if (mode < 1) return undefined;
    modes |= 1 << mode;
  }
  return modes;
}

/**
 * Terminfo has no strings that end bold, dim, blink or invisible. Their parameters came with the VT220 together with
 * those that end underline and standout, so an entry with both of these is taken to have them all.
 */
function readRemovable(entry: Entry): number {
  const codes = (name: string): string[] => parametersOf(entry.string(name))?.split(";") ?? [];
  const stated = ["rmul", "rmso", "ritm", "rmxx", "Rmol"].flatMap(codes);
  const isVt220 =
    codes("rmul").includes("24") && codes("rmso").some((code) => code === "27" || code === "23");
  if (isVt220) stated.push("22", "25", "27", "28");
  return MODE_OFF.reduce((modes, code, mode) => (stated.includes(code) ? modes | (1 << mode) : modes), 0);
}

function readUnderlines(entry: Entry): string[] | undefined {
  const smulx = compileCapability(entry, "Smulx");
  const shapes = [2, 3, 4, 5].map((shape) => parametersOf(smulx?.(shape)) ?? "");
  return shapes.includes("") ? undefined : ["4", "4", ...shapes];
}

function readCharset(entry: Entry, strings: VideoStrings): AlternateCharset | undefined {
  const enter = entry.string("smacs");
  const exit = entry.string("rmacs");
  if (!enter || !exit) return undefined;
  const [on = "", off = ""] = [enter, exit].map(parametersOf);
  if (FONTS.includes(on) && FONTS.includes(off)) {
    const ends =
      parametersOf(strings.sgr(0)) === "0" && parametersOf(strings.sgr(A_ALTCHARSET)) === `0;${on}`;
    return { enter: on, exit: off, isSgr: true, onReset: ends ? "ends" : "unknown" };
  }
  if (readSgr(enter + exit).parameters !== "") return undefined;
  return {
    enter,
    exit,
    isSgr: false,
    onReset: strings.sgr0?.includes(stripPadding(exit)) ? "stays" : "unknown",
  };
}

/** Each colour string has to set its own layer and nothing else. */
function hasPlainColors(colors: ColorLayers, fitter: StyleFitter): boolean {
  const { foreground, background } = colors;
  if (!foreground || !background) return true;
  const samples = [0, 1, 7, 8, 15, RGB | 0x808080].map((color) => fitter.fitColor(color));
  return samples.every(
    (color) =>
      /^(3[0-7]|9[0-7]|38[:;][25][\d:;]+)$/.test(foreground.parameters(color)) &&
      /^(4[0-7]|10[0-7]|48[:;][25][\d:;]+)$/.test(background.parameters(color)),
  );
}
