// The C names, which act on cur_term: curs_terminfo(3X), curs_color(3X) and default_colors(3X).
import { cur_term, ERR, OK, type Terminal } from "@tinfo/terminfo-db";
import { putp, tputs } from "@tinfo/tputs";
import { VidError } from "../errors.ts";
import { A_CHARTEXT } from "../video/attributes.ts";
import { compileCapability } from "../video/video-strings.ts";
import { ColorPairs, checkAttributes, checkPair } from "./color-pairs.ts";
import { stateOf } from "./video-state.ts";

type Putc = (byte: number) => unknown;

/** C's `void *opts`: null, or an `int *` that takes the place of the pair. */
type PairOption = { readonly value: number } | null | undefined;

/** Passes to `putc` the bytes that put the current terminal in these attributes and their colour pair. */
export function vidputs(attrs: number, putc: Putc): number {
  checkPutc(putc);
  return tputs(toWord(attrs), 1, putc);
}

/** `vidputs` to standard output. */
export function vidattr(attrs: number): number {
  return putp(toWord(attrs));
}

/** `vidputs` with the colour pair apart, so that it can be above 255. */
export function vid_puts(attrs: number, pair: number, opts: PairOption, putc: Putc): number {
  checkPutc(putc);
  return tputs(toPair(attrs, opts?.value ?? pair), 1, putc);
}

/** `vid_puts` to standard output. */
export function vid_attr(attrs: number, pair: number, opts?: PairOption): number {
  return putp(toPair(attrs, opts?.value ?? pair));
}

function toWord(attrs: number): string | null {
  checkAttributes(attrs);
  return cur_term && stateOf(cur_term).toWord(attrs & ~A_CHARTEXT);
}

function toPair(attrs: number, pair: number): string | null {
  checkAttributes(attrs);
  checkPair(pair);
  return cur_term && stateOf(cur_term).toPair(attrs & ~A_CHARTEXT, pair);
}

function checkPutc(putc: Putc): void {
  if (typeof putc === "function") return;
  throw new VidError(
    "INVALID_ARGUMENT",
    "putc must be a function to call with each byte. To write to stdout, use vidattr.",
  );
}

/** Turns colour on for the current terminal. Pair 0 is then white on black, unless `use_default_colors` is called. */
export function start_color(): number {
  if (!cur_term) return ERR;
  ColorPairs.of(cur_term).start();
  return OK;
}

/** Whether the current terminal has colour. */
export function has_colors(): boolean {
  return cur_term !== null && ColorPairs.of(cur_term).supported;
}

/** Defines a colour pair of the current terminal. ERR before `start_color`, or if a number is out of range. */
export function init_pair(pair: number, foreground: number, background: number): number {
  if (!cur_term || !ColorPairs.of(cur_term).set(pair, foreground, background)) return ERR;
  stateOf(cur_term).forget(pair);
  // A terminal with no descriptor writes somewhere other than to standard output.
  if (cur_term.fd !== undefined) putp(loadPair(cur_term, pair, [foreground, background]));
  return OK;
}

/** Makes colour -1, and pair 0, the terminal's own default colours. ERR if it cannot restore them. */
export function use_default_colors(): number {
  return assume_default_colors(-1, -1);
}

/** Says which colours pair 0 has. -1 is the terminal's own default. */
export function assume_default_colors(foreground: number, background: number): number {
  if (!cur_term) return ERR;
  const pairs = ColorPairs.of(cur_term);
  if (!pairs.useDefaultColors(foreground, background)) return ERR;
  const state = stateOf(cur_term);
  state.splitsDefaults = cur_term.entry.flag("AX");
  if (pairs.size > 0) state.forget(0);
  return OK;
}

/** The eight colours as initp takes them on a terminal with hls: hue, lightness and saturation. */
const HUES = [0, 120, 240, 180, 330, 60, 300, 0];

/** Terminals with initp keep the pairs themselves, and have to be told. */
function loadPair({ entry, staticVariables }: Terminal, pair: number, colors: number[]): string | undefined {
  if (colors.some((color) => color < 0 || color > 7)) return undefined;
  const components = (color: number): number[] =>
    entry.flag("hls")
      ? [HUES[color] as number, color ? 50 : 0, color ? 100 : 0]
      : [1, 2, 4].map((channel) => (color & channel ? 680 : 0));
  return compileCapability(entry, "initp", staticVariables)?.(pair, ...colors.flatMap(components));
}
