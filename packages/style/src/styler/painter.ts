import { over, PLAIN, type Rendition } from "../model/rendition.ts";
import { spell } from "../sgr/controls.ts";
import { applySgr, urlOf } from "../sgr/reader.ts";
import type { SgrDialect } from "./dialect.ts";

/** A style that a text's own sequences have led to. What follows from it is worked out once. */
interface State {
  readonly inner: Rendition;
  /** Whether the text's own `style.reset` keeps the painter's style away. */
  readonly isInnerReset: boolean;
  /** How the terminal shows it, over the painter's own style. */
  readonly shown: Rendition;
  /** The bytes that lead here from plain text, and back. */
  readonly opening: string;
  readonly closing: string;
  /** The latest few of the sequences that have come in this state. To look through so few beats a Map. */
  steps: Step[] | undefined;
}

interface Step {
  /** One or more in a row. */
  readonly sequences: string;
  readonly to: State;
  /** What takes the terminal there. */
  readonly bytes: string;
}

/** Any control but tab. */
const CONTROL = /[\0-\x08\n-\x1f\x7f-\x9f]/g;
/** SGR or a link. The rest is dropped: grep and gcc erase after each colour, and `tput sgr0` leaves line drawing. */
const SEQUENCE = /\x1b\[([\d:;]*)m|\x1b\](8;[^\0-\x1f\x7f-\x9f]*)(?:\x07|\x1b\\)|\x1b\[[0-2]?K|\x1b\(B|\x0f/y;
/** Starts `style.reset`. Other programs' resets, which only end their own styles, are spelt in shorter ways. */
const RESET_START = "\x1b[0;0;0m";
const RESET_END = "\x1b[0m";
const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SHIFT_IN = 0x0f;
const ESCAPE = 0x1b;
const MAX_STATES = 256;
const MAX_STEPS = 32;

/** Puts one style beneath the styles that a text has already. */
export class Painter {
  readonly dialect: SgrDialect;
  readonly #style: Rendition;
  readonly #isReset: boolean;
  readonly #start: State;
  #states: Map<string, State> | undefined;

  constructor(dialect: SgrDialect, style: Rendition, isReset: boolean) {
    this.dialect = dialect;
    this.#style = style;
    this.#isReset = isReset;
    this.#start = this.#newState(PLAIN, false, style.copy());
  }

  paint(text: string): string {
    const end = nextControl(text, 0);
    if (end < text.length) return this.#paintAround(text, end);
    return end === 0 ? "" : this.#start.opening + text + this.#start.closing;
  }

  /** Each line ends plain, so that it can be used alone and its background does not spread. */
  #paintAround(text: string, firstControl: number): string {
    let painted = "";
    /** The state of the line's last text. */
    let shown: State | undefined;
    let wanted = this.#start;
    /** What leads from the one to the other. */
    let route = wanted.opening;
    for (let start = 0, end = firstControl; start < text.length; end = nextControl(text, start)) {
      if (end > start) {
        painted += route + text.slice(start, end);
        shown = wanted;
        route = "";
      }
      if (end === text.length) break;
      const code = text.charCodeAt(end);
      const step = code === ESCAPE || code === SHIFT_IN ? this.#stepAt(wanted, text, end) : undefined;
      start = end + (step ? step.sequences.length : 1);
      if (step) {
        route = !shown ? step.to.opening : shown === wanted ? step.bytes : this.#between(shown, step.to);
        wanted = step.to;
      } else if (code === LINE_FEED || (code === RETURN && endsLine(text, start))) {
        painted += (shown ? shown.closing : "") + text.charAt(end);
        shown = undefined;
        route = wanted.opening;
      } else {
        painted += route + spell(text.charAt(end));
        shown = wanted;
        route = "";
      }
    }
    return shown ? painted + shown.closing : painted;
  }

  /** `undefined` if what starts at `index` is no sequence of style. */
  #stepAt(from: State, text: string, index: number): Step | undefined {
    from.steps ??= [];
    const { steps } = from;
    for (const step of steps) if (hasAt(text, index, step.sequences)) return step;
    const inner = from.inner.copy();
    let { isInnerReset } = from;
    let end = index;
    SEQUENCE.lastIndex = index;
    for (let match = SEQUENCE.exec(text); match !== null; match = SEQUENCE.exec(text)) {
      const [sequence, parameters, command] = match;
      if (command !== undefined) inner.link = urlOf(command);
      else if (parameters !== undefined && applySgr(parameters, inner))
        isInnerReset = sequence === RESET_START;
      end += sequence.length;
    }
    if (end === index) return undefined;
    const to = this.#stateOf(inner, isInnerReset);
    const step = { sequences: text.slice(index, end), to, bytes: this.#between(from, to) };
    if (steps.unshift(step) > MAX_STEPS) steps.pop();
    return step;
  }

  #stateOf(inner: Rendition, isInnerReset: boolean): State {
    if (inner.isPlain && !isInnerReset) return this.#start;
    const { attributes, foreground, background, underlineColor, link } = inner;
    const key = `${isInnerReset} ${attributes} ${foreground} ${background} ${underlineColor} ${link}`;
    this.#states ??= new Map();
    const known = this.#states.get(key);
    if (known) return known;
    if (this.#states.size >= MAX_STATES) {
      this.#states.clear();
      this.#start.steps = undefined;
    }
    const state = this.#newState(inner, isInnerReset, over(inner, isInnerReset ? PLAIN : this.#style));
    this.#states.set(key, state);
    return state;
  }

  #newState(inner: Rendition, isInnerReset: boolean, wanted: Rendition): State {
    const { dialect } = this;
    const shown = dialect.fit(wanted);
    const resets = (this.#isReset || isInnerReset) && dialect.speaksSgr;
    const opening = (resets ? RESET_START : "") + dialect.between(PLAIN, shown);
    const closing = dialect.between(shown, PLAIN) + (resets ? RESET_END : "");
    return { inner, isInnerReset, shown, opening, closing, steps: undefined };
  }

  #between(from: State, to: State): string {
    // A reset in the middle of `style.reset` would end it.
    const restarts = from.isInnerReset || to.isInnerReset || this.#isReset;
    if (restarts && from !== to) return from.closing + to.opening;
    return this.dialect.between(from.shown, to.shown);
  }
}

/** Where the next control is, or else the text's length. */
function nextControl(text: string, from: number): number {
  // A loop is the quicker over a few characters, and a regular expression over many.
  const near = Math.min(from + 8, text.length);
  for (let index = from; index < near; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 ? code !== 0x09 : code >= 0x7f && code <= 0x9f) return index;
  }
  if (near === text.length) return near;
  CONTROL.lastIndex = near;
  return CONTROL.test(text) ? CONTROL.lastIndex - 1 : text.length;
}

/** A pty adds a second return to those of a file that has its own. */
function endsLine(text: string, afterReturn: number): boolean {
  return text.startsWith("\n", afterReturn) || text.startsWith("\r\n", afterReturn);
}

/** `startsWith`, which for a few characters costs several times as much. */
function hasAt(text: string, index: number, sequences: string): boolean {
  if (index + sequences.length > text.length) return false;
  for (let at = sequences.length - 1; at >= 0; at--) {
    if (text.charCodeAt(index + at) !== sequences.charCodeAt(at)) return false;
  }
  return true;
}
