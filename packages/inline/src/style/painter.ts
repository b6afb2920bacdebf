import { ClusterReader } from "@tinfo/text";
import type { Style } from "@tinfo/vid";
import { styleAfter } from "./sequences.ts";
import type { Transitions } from "./transitions.ts";

/** A style that a text's own sequences have led to. What follows from it is worked out once. */
interface State {
  readonly inner: Style;
  /** How the terminal shows it, over the painter's own style. */
  readonly shown: Style;
  /** By sequence, where that leads. */
  readonly next: Map<string, State>;
  /** By state, the bytes that lead there. */
  readonly routes: Map<State, string>;
}

const CONTROL = /[\0-\x08\n-\x1f\x7f-\x9f]/;
/** SGR, a link, a line's end, or any other control but tab. `ESC ( B` comes with the resets of `tput`. */
const TOKEN =
  /\x1b\[[\d:;]*m|\x1b\]8;[^\0-\x1f\x7f-\x9f]*(?:\x07|\x1b\\)|\x1b\(B|\r?\n|[\0-\x08\v-\x1f\x7f-\x9f]/g;
/** How many steps and routes a painter remembers. */
const MAX_REMEMBERED = 1024;

/** Puts one style beneath the styles that a text has already. */
export class Painter {
  readonly #transitions: Transitions;
  readonly #style: Style;
  readonly #states = new Map<string, State>();
  readonly #plain: State = newState({}, {});
  readonly #start: State;
  readonly #opening: string;
  readonly #closing: string;
  #remembered = 0;

  constructor(transitions: Transitions, style: Style) {
    this.#transitions = transitions;
    this.#style = style;
    this.#start = newState({}, transitions.prepare(style));
    this.#opening = this.#route(this.#plain, this.#start);
    this.#closing = this.#route(this.#start, this.#plain);
  }

  paint(text: string): string {
    if (CONTROL.test(text)) return this.#paintTokens(text);
    return text === "" ? "" : this.#opening + text + this.#closing;
  }

  /** Each line ends plain, so that it can be used alone and its background does not spread. */
  #paintTokens(text: string): string {
    let painted = "";
    let shown = this.#plain;
    let wanted = this.#start;
    for (let start = 0; start < text.length; ) {
      TOKEN.lastIndex = start;
      const match = TOKEN.exec(text);
      const token = match?.[0] ?? "";
      const end = match?.index ?? text.length;
      const isLineEnd = token === "\n" || token === "\r\n";
      const isStray = token.length === 1 && !isLineEnd;
      if (end > start || isStray) {
        painted += this.#route(shown, wanted) + text.slice(start, end) + (isStray ? spell(token) : "");
        shown = wanted;
      }
      if (isLineEnd) {
        painted += this.#route(shown, this.#plain) + token;
        shown = this.#plain;
      } else if (token.length > 1) {
        wanted = wanted.next.get(token) ?? this.#follow(wanted, token);
      }
      start = end + token.length;
    }
    return painted + this.#route(shown, this.#plain);
  }

  #follow(state: State, sequence: string): State {
    const inner = styleAfter(state.inner, sequence);
    const key = JSON.stringify(inner);
    let next = key === "{}" ? this.#start : this.#states.get(key);
    if (!next) {
      next = newState(inner, this.#transitions.prepare({ ...this.#style, ...inner }));
      this.#states.set(key, next);
    }
    return this.#remember(state.next, sequence, next);
  }

  #route(from: State, to: State): string {
    if (from === to) return "";
    const known = from.routes.get(to);
    return known ?? this.#remember(from.routes, to, this.#transitions.between(from.shown, to.shown));
  }

  #remember<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): Value {
    if (++this.#remembered > MAX_REMEMBERED) {
      this.#remembered = 0;
      for (const kept of [this.#states, this.#start.next, this.#start.routes, this.#plain.routes])
        kept.clear();
    }
    map.set(key, value);
    return value;
  }
}

function newState(inner: Style, shown: Style): State {
  return { inner, shown, next: new Map(), routes: new Map() };
}

/** As a window shows a control character, such as `^[`. */
function spell(control: string): string {
  const reader = new ClusterReader();
  reader.read(control, 0);
  return reader.text;
}
