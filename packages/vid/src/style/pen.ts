import type { Environment, Terminal } from "@tinfo/terminfo-db";
import { paddedLength } from "@tinfo/tputs";
import { VidError } from "../errors.ts";
import { show } from "./color.ts";
import type { ColorCount } from "./color-model.ts";
import { entryOf } from "./color-pairs.ts";
import { policyFor } from "./color-policy.ts";
import { type Dialect, dialectFor } from "./dialect.ts";
import { encodeUrl, type LinkFormat, linkFormatOf } from "./link.ts";
import { Prepared, type PreparedStyle } from "./prepared-style.ts";
import { copyInto, copyOf, PLAIN, type Rendition, readStyle, readWords, writeWords } from "./rendition.ts";
import type { Style } from "./style.ts";

export interface PenOptions {
  /** Where COLORTERM, NO_COLOR, FORCE_COLOR and their like are read. The default is the terminal's `env`. */
  readonly env?: Environment | undefined;
  /**
   * The most colours to use, as for a `--color` flag. It overrides the environment's limit, forces styles into a pipe
   * unless it is 0, and adds none that the terminal lacks.
   */
  readonly maxColors?: number | undefined;
  /** Whether the bytes go to a pipe or a file, which gets plain text unless forced. The default is to ask the terminal's `fd`. */
  readonly isPipe?: boolean | undefined;
}

/**
 * Follows the style that a terminal is in, and gives the fewest bytes that lead to another. It writes nothing itself:
 * what it returns are capabilities, which may hold delays, for `Writer.capability`. It starts out plain.
 */
export class Pen {
  readonly terminal: Terminal;
  readonly #dialect: Dialect;
  readonly #linkFormat: LinkFormat | undefined;
  /** What the terminal is in, if `#isKnown`. */
  readonly #shown = copyOf(PLAIN);
  #link = "";
  #isKnown = true;
  /** Once it has, a terminal in an unknown state may have a link open. */
  #hasLinked = false;
  /** The style that is being worked on, so that a call allocates nothing. */
  readonly #next = copyOf(PLAIN);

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
    const { entry, wishes, takesLinks } = policyFor(terminal, { env, maxColors, isPipe });
    this.terminal = terminal;
    this.#dialect = dialectFor(entry, wishes);
    this.#linkFormat = linkFormatOf(entry, takesLinks);
  }

  /** How many colours it uses: 0, 8, 16, 88, 256 or 2 ** 24. */
  get colors(): ColorCount {
    return this.#dialect.colorCount;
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
    const start = from === undefined ? undefined : copyOf(this.#renditionOf(from));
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
    readWords(words, at, next);
    this.#dialect.degrade(next, true);
    const after =
      encoder !== undefined && this.#isKnown
        ? encoder.write(this.#shown, next, bytes, end)
        : copyRoute(this.#routeTo(next, this.#link), bytes, end);
    if (after < 0 || after > bytes.length) return -1;
    copyInto(this.#shown, next);
    this.#isKnown = true;
    return after;
  }

  /**
   * `prepare` for the packed style at `words[at]`, in place: styles that are shown alike get the same words, and no
   * pair. Set `isPicture` for block characters, whose two colours are better merged than forced apart.
   */
  degrade(words: Int32Array, at: number, isPicture: boolean = false): void {
    readWords(words, at, this.#next);
    this.#dialect.degrade(this.#next, !isPicture);
    writeWords(this.#next, words, at);
  }

  /** `degrade` for a space, which hides some of a style. Returns whether the terminal's erasures make such spaces. */
  degradeBlank(words: Int32Array, at: number): boolean {
    const next = this.#next;
    readWords(words, at, next);
    // In reverse video a space shows the foreground, which has to match that of the text beside it.
    this.#dialect.degrade(next, true);
    const isErasable = this.#dialect.blank(next);
    writeWords(next, words, at);
    return isErasable;
  }

  /** Good until the next call. */
  #renditionOf(style: Style): Rendition {
    const prepared = Prepared.renditionOf(style, this.#dialect);
    if (prepared) return prepared;
    readStyle(style, this.#next);
    this.#dialect.degrade(this.#next, true);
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
    copyInto(this.#shown, rendition);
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
