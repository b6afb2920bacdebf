import {
  type ColorCount,
  type ColorPolicyOptions,
  colorPolicy,
  encodeUrl,
  Rendition,
  type Style,
} from "@tinfo/style";
import type { Terminal } from "@tinfo/terminfo-db";
import { paddedLength } from "@tinfo/tputs";
import { entryOf, show, VidError } from "../errors.ts";
import { type Dialect, dialectFor } from "./dialect.ts";
import { type LinkFormat, linkFormatOf } from "./link.ts";
import { Prepared, type PreparedStyle } from "./prepared-style.ts";
import { PLAIN } from "./router.ts";

export interface PenOptions extends ColorPolicyOptions {}

/**
 * Follows the style that a terminal is in, and gives the fewest bytes that lead to another. It writes nothing itself:
 * what it returns are capabilities, which may hold delays, for `Writer.capability`. It starts out plain.
 */
export class Pen {
  readonly terminal: Terminal;
  readonly #dialect: Dialect;
  readonly #linkFormat: LinkFormat | undefined;
  /** What the terminal is in, if `#isKnown`. */
  readonly #shown = new Rendition();
  #link = "";
  #isKnown = true;
  /** Once it has, a terminal in an unknown state may have a link open. */
  #hasLinked = false;
  /** The style that is being worked on, so that a call allocates nothing. */
  readonly #next = new Rendition();

  constructor(terminal: Terminal, options: PenOptions = {}) {
    entryOf(terminal);
    checkObject("options", options);
    const { env = terminal.env, maxColors, isPipe } = options;
    checkObject("env", env);
    if (maxColors !== undefined && !(typeof maxColors === "number" && maxColors >= 0)) {
      throw new VidError(
        "INVALID_ARGUMENT",
        `maxColors must be a count such as 0 or 256, not ${show(maxColors)}.`,
      );
    }
    const policy = colorPolicy(terminal, { env, maxColors, isPipe });
    this.terminal = terminal;
    this.#dialect = dialectFor(policy);
    this.#linkFormat = linkFormatOf(policy);
  }

  /** How many colours it uses: 0, 8, 16, 88, 256 or 2 ** 24. */
  get colors(): ColorCount {
    return this.#dialect.fitter.colors;
  }

  /** The style that the terminal is in, or `undefined` after `invalidate`. */
  get current(): PreparedStyle | undefined {
    return this.#isKnown ? new Prepared(this.#dialect, this.#shown, this.#link) : undefined;
  }

  /** The bytes that put the terminal in `style`, which the Pen then takes to be sent. */
  to(style: Style): string {
    const rendition = this.#renditionOf(style);
    const link = this.#linkOf(style);
    const bytes = this.#routeTo(rendition, link);
    this.#arrive(rendition, link);
    return bytes;
  }

  /** Checks and degrades a style once. The result tells what the terminal shows, and is the quickest to pass to `to`. */
  prepare(style: Style): PreparedStyle {
    return new Prepared(this.#dialect, this.#renditionOf(style), this.#linkOf(style));
  }

  /** The bytes, padding included, that `to(style)` would cost from the present style or from `from`. Changes nothing. */
  cost(style: Style, from?: Style): number {
    const start = from === undefined ? undefined : this.#renditionOf(from).copy();
    const rendition = this.#renditionOf(style);
    const link = this.#linkOf(style);
    const bytes = start
      ? this.#dialect.between(start, rendition) + this.#changeLink(this.#linkOf(from as Style), link)
      : this.#routeTo(rendition, link);
    return bytes.includes("$") ? paddedLength(this.terminal, bytes) : bytes.length;
  }

  /** The bytes that make the terminal plain whatever state it is in. `to({})` is shorter when the state is known. */
  reset(): string {
    this.invalidate();
    return this.to({});
  }

  /** Declares the terminal's style unknown, as after another program has written to it. The next `to` resets it. */
  invalidate(): void {
    this.#isKnown = false;
  }

  /** Declares the terminal to be in `style`, as after sending bytes of your own or discarding the Pen's. */
  assume(style: Style): void {
    this.#arrive(this.#renditionOf(style), this.#linkOf(style));
  }

  /**
   * `to` for the packed style at `words[at]`: writes the bytes at `bytes[end]`, and returns their end. Returns -1 and
   * stays as it is if they hold a delay, the link changes, or there is no room: then use `to`. What lies beyond
   * the end may be overwritten.
   */
  encode(words: Int32Array, at: number, bytes: Uint8Array, end: number, link: string = ""): number {
    if (link !== this.#link && this.#linkFormat !== undefined) return -1;
    const next = this.#next;
    const { encoder } = this.#dialect;
    next.readWords(words, at);
    this.#dialect.fitter.fit(next);
    const after =
      encoder !== undefined && this.#isKnown
        ? encoder.write(this.#shown, next, bytes, end)
        : copyRoute(this.#routeTo(next, this.#link), bytes, end);
    if (after < 0 || after > bytes.length) return -1;
    this.#shown.set(next);
    this.#isKnown = true;
    return after;
  }

  /**
   * `prepare` for the packed style at `words[at]`, in place: styles that are shown alike get the same words, and no
   * pair. Set `isPicture` for block characters, whose two colours are better merged than forced apart.
   */
  degrade(words: Int32Array, at: number, isPicture: boolean = false): void {
    this.#next.readWords(words, at);
    this.#dialect.fitter.fit(this.#next, isPicture);
    this.#next.writeWords(words, at);
  }

  /** `degrade` for a space, which hides some of a style. Returns whether the terminal's erasures make such spaces. */
  degradeBlank(words: Int32Array, at: number): boolean {
    const next = this.#next;
    next.readWords(words, at);
    // In reverse video a space shows the foreground, which has to match that of the text beside it.
    this.#dialect.fitter.fit(next);
    const isErasable = this.#dialect.blank(next);
    next.writeWords(words, at);
    return isErasable;
  }

  /** Good until the next call. */
  #renditionOf(style: Style): Rendition {
    const prepared = Prepared.renditionOf(style, this.#dialect);
    if (prepared) return prepared;
    // A link goes by a capability of its own, and not through the dialect.
    this.#next.readStyle(style).link = "";
    this.#dialect.fitter.fit(this.#next);
    return this.#next;
  }

  #linkOf(style: Style): string {
    return (this.#linkFormat && style.link) || "";
  }

  #routeTo(rendition: Rendition, link: string): string {
    const dialect = this.#dialect;
    if (this.#isKnown) return dialect.between(this.#shown, rendition) + this.#changeLink(this.#link, link);
    const linking = this.#changeLink(this.#hasLinked ? undefined : "", link);
    return dialect.reset + dialect.between(PLAIN, rendition) + linking;
  }

  #changeLink(from: string | undefined, to: string): string {
    return from === to ? "" : (this.#linkFormat?.(encodeUrl(to)) ?? "");
  }

  #arrive(rendition: Rendition, link: string): void {
    this.#shown.set(rendition);
    this.#link = link;
    this.#isKnown = true;
    if (link !== "") this.#hasLinked = true;
  }
}

/** The end of the copy, or -1 if the route has a delay. */
function copyRoute(route: string, bytes: Uint8Array, start: number): number {
  if (route.includes("$<")) return -1;
  for (let index = 0; index < route.length; index++) bytes[start + index] = route.charCodeAt(index);
  return start + route.length;
}

function checkObject(name: string, value: unknown): void {
  if (typeof value === "object" && value !== null) return;
  throw new VidError("INVALID_ARGUMENT", `A Pen's ${name} must be an object, not ${show(value)}.`);
}
