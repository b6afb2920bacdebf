import { ClusterReader } from "@tinfo/text";
import type { Style } from "@tinfo/vid";
import { styleAfter } from "./sequences.ts";
import type { Transitions } from "./transitions.ts";

/** A style that a text's own sequences have led to. What follows from it is worked out once. */
interface State {
  readonly inner: Style;
  /** How the terminal shows it, over the painter's own style. */
  readonly shown: Style;
  /** The latest few of the sequences that have come in this state. To look through so few beats a Map. */
  readonly steps: { readonly sequence: string; readonly to: State }[];
  /** The same for the bytes that lead to other states. */
  readonly routes: { readonly to: State; readonly bytes: string }[];
}

/** Any control but tab. */
const CONTROL = /[\0-\x08\n-\x1f\x7f-\x9f]/g;
/** SGR or a link. `ESC ( B` comes with the resets of `tput`. */
const SEQUENCE = /\x1b\[[\d:;]*m|\x1b\]8;[^\0-\x1f\x7f-\x9f]*(?:\x07|\x1b\\)|\x1b\(B/y;
const [LINE_FEED, RETURN, ESCAPE] = [0x0a, 0x0d, 0x1b];
const MAX_STATES = 256;
const MAX_KNOWN = 32;

/** Puts one style beneath the styles that a text has already. */
export class Painter {
  readonly #transitions: Transitions;
  readonly #style: Style;
  readonly #states = new Map<string, State>();
  readonly #plain: State = newState({}, {});
  readonly #start: State;
  readonly #opening: string;
  readonly #closing: string;

  constructor(transitions: Transitions, style: Style) {
    this.#transitions = transitions;
    this.#style = style;
    this.#start = newState({}, transitions.prepare(style));
    this.#opening = transitions.between({}, this.#start.shown);
    this.#closing = transitions.between(this.#start.shown, {});
  }

  paint(text: string): string {
    const end = nextControl(text, 0);
    if (end < text.length) return this.#paintAround(text, end);
    return end === 0 ? "" : this.#opening + text + this.#closing;
  }

  /** Each line ends plain, so that it can be used alone and its background does not spread. */
  #paintAround(text: string, firstControl: number): string {
    let painted = "";
    let shown = this.#plain;
    let wanted = this.#start;
    for (let start = 0, end = firstControl; start < text.length; end = nextControl(text, start)) {
      if (end > start) {
        painted += this.#route(shown, wanted) + text.slice(start, end);
        shown = wanted;
      }
      if (end === text.length) break;
      const code = text.charCodeAt(end);
      const step = code === ESCAPE ? this.#stepAt(wanted, text, end) : undefined;
      start = end + (step ? step.sequence.length : 1);
      if (step) {
        wanted = step.to;
      } else if (code === LINE_FEED || (code === RETURN && text.charCodeAt(start) === LINE_FEED)) {
        painted += this.#route(shown, this.#plain) + text.charAt(end);
        shown = this.#plain;
      } else {
        painted += this.#route(shown, wanted) + spell(text.charAt(end));
        shown = wanted;
      }
    }
    return painted + this.#route(shown, this.#plain);
  }

  /** `undefined` if what starts at `index` is no sequence of style. */
  #stepAt(state: State, text: string, index: number): State["steps"][number] | undefined {
    for (const step of state.steps) if (hasAt(text, index, step.sequence)) return step;
    SEQUENCE.lastIndex = index;
    const sequence = SEQUENCE.exec(text)?.[0];
    if (sequence === undefined) return undefined;
    return remember(state.steps, { sequence, to: this.#stateOf(styleAfter(state.inner, sequence)) });
  }

  #stateOf(inner: Style): State {
    const key = JSON.stringify(inner);
    const known = key === "{}" ? this.#start : this.#states.get(key);
    if (known) return known;
    if (this.#states.size >= MAX_STATES) {
      this.#states.clear();
      for (const { steps, routes } of [this.#plain, this.#start]) steps.length = routes.length = 0;
    }
    const state = newState(inner, this.#transitions.prepare({ ...this.#style, ...inner }));
    this.#states.set(key, state);
    return state;
  }

  #route(from: State, to: State): string {
    if (from === to) return "";
    for (const route of from.routes) if (route.to === to) return route.bytes;
    return remember(from.routes, { to, bytes: this.#transitions.between(from.shown, to.shown) }).bytes;
  }
}

function newState(inner: Style, shown: Style): State {
  return { inner, shown, steps: [], routes: [] };
}

function remember<Item>(known: Item[], item: Item): Item {
  if (known.unshift(item) > MAX_KNOWN) known.pop();
  return item;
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

/** `startsWith`, which for a few characters costs several times as much. */
function hasAt(text: string, index: number, sequence: string): boolean {
  if (index + sequence.length > text.length) return false;
  for (let at = sequence.length - 1; at > 0; at--) {
    if (text.charCodeAt(index + at) !== sequence.charCodeAt(at)) return false;
  }
  return true;
}

/** As a window shows a control character, such as `^[`. */
function spell(control: string): string {
  const reader = new ClusterReader();
  reader.read(control, 0);
  return reader.text;
}
