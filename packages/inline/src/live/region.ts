import type { Stream } from "../terminal.ts";
import type { Display, Source } from "./display.ts";
import { PlainDisplay } from "./plain-display.ts";
import { ScreenDisplay } from "./screen-display.ts";

/** One `live()`'s part of a region. */
export interface Block {
  text: string;
  /** The least time between its frames, in milliseconds. */
  readonly interval: number;
}

/** So many frames may come at once after a rest, so that the last of a few updates shows even if the program then blocks. */
const BURST = 8;

const regions = /* @__PURE__ */ new WeakMap<object, Region>();

/** All that is live on one terminal: blocks, one beneath the other in the order in which they came. */
export class Region implements Source {
  readonly #key: object;
  readonly #display: Display;
  readonly #blocks = new Set<Block>();
  /** When the last frame would have come, had each waited for its turn. */
  #lastTurn = Number.NEGATIVE_INFINITY;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #dueAt = Number.POSITIVE_INFINITY;

  /** The region that an output has at present. */
  static on(output: Stream): Region | undefined {
    return regions.get(keyOf(output));
  }

  constructor(output: Stream) {
    this.#key = keyOf(output);
    this.#display = ScreenDisplay.open(output, this) ?? new PlainDisplay(output, this);
    regions.set(this.#key, this);
  }

  get isAnimated(): boolean {
    return this.#display instanceof ScreenDisplay;
  }

  /** The clock is read each time, since a program that is busy runs no timers. */
  update(block: Block): void {
    this.#blocks.add(block);
    const now = performance.now();
    const turn = Math.max(this.#lastTurn + block.interval, now - (BURST - 1) * block.interval);
    if (turn > now) this.#drawAt(turn);
    else this.#draw(turn);
  }

  print(text: string): void {
    this.#display.print(text);
  }

  /** Leaves a block's text above those that go on. */
  finish(block: Block): void {
    if (this.#blocks.size > 1) {
      this.#blocks.delete(block);
      this.#draw();
      for (const text of shownTexts([block])) this.#display.print(text);
      return;
    }
    this.#cancelTimer();
    regions.delete(this.#key);
    this.#display.close();
  }

  lastFrame(): string[] {
    return shownTexts([...this.#blocks]);
  }

  redraw(): void {
    this.#drawAt(performance.now());
  }

  #drawAt(dueAt: number): void {
    if (dueAt >= this.#dueAt) return;
    this.#cancelTimer();
    this.#dueAt = dueAt;
    this.#timer = setTimeout(() => this.#draw(dueAt), Math.max(dueAt - performance.now(), 0));
    // The exit shows the last frame anyway.
    this.#timer.unref?.();
  }

  #draw(turn: number = this.#lastTurn): void {
    this.#cancelTimer();
    this.#lastTurn = turn;
    this.#display.draw(this.lastFrame());
  }

  #cancelTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#dueAt = Number.POSITIVE_INFINITY;
  }
}

/** An empty text has no line, and a line feed at the end starts none. */
function shownTexts(blocks: readonly Block[]): string[] {
  return blocks
    .filter(({ text }) => text !== "")
    .map(({ text }) => (text.endsWith("\n") ? text.slice(0, -1) : text));
}

/** Standard output and standard error share their terminal. */
function keyOf(output: Stream): object {
  const host = globalThis.process;
  return output.isTTY && output === host?.stderr && host.stdout.isTTY ? host.stdout : output;
}
