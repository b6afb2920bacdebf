import type { Stream } from "../terminal.ts";
import { type Block, remainderOf } from "./block.ts";
import type { LiveDisplay, Source } from "./display.ts";
import { PlainDisplay } from "./plain-display.ts";
import { ScreenDisplay } from "./screen-display.ts";
import type { Target } from "./target.ts";

/** So many frames may come at once after a rest, so that the last of a few updates shows even if the program then blocks. */
const BURST = 8;

const animatedRegions = /* @__PURE__ */ new WeakMap<Stream, Region>();
const plainRegions = /* @__PURE__ */ new WeakMap<Stream, Region>();

/** All that is live on one terminal: blocks, one beneath the other in the order in which they came. */
export class Region implements Source {
  readonly #target: Target;
  readonly #forget: () => void;
  #display: LiveDisplay | undefined;
  readonly #blocks = new Set<Block>();
  /** When the last frame would have come, had each waited for its turn. */
  #lastTurn = Number.NEGATIVE_INFINITY;
  #lastEnd = 0;
  #lastDuration = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #dueAt = Number.POSITIVE_INFINITY;
  #suspensions = 0;
  /** The last texts of the blocks that were done during a suspension. */
  readonly #owed: string[] = [];

  /** The region that a target's terminal has at present, or else a new one. */
  static for(target: Target): Region {
    const regions = target.wantsFrames ? animatedRegions : plainRegions;
    const key = keyOf(target.output);
    const region = regions.get(key) ?? new Region(target, () => regions.delete(key));
    regions.set(key, region);
    return region;
  }

  private constructor(target: Target, forget: () => void) {
    this.#target = target;
    this.#forget = forget;
  }

  /** The clock is read each time, since a program that is busy runs no timers. */
  update(block: Block): void {
    this.#blocks.add(block);
    if (this.#suspensions > 0) return;
    const now = performance.now();
    const { interval } = block;
    // After a frame that has overrun its interval, the program gets as long for its own work.
    const hasOverrun = interval > 0 && this.#lastDuration > interval;
    const restsUntil = hasOverrun ? this.#lastEnd + this.#lastDuration : -Infinity;
    const turn = Math.max(this.#lastTurn + interval, now - (BURST - 1) * interval, restsUntil);
    if (turn > now) this.#drawAt(turn);
    else this.#draw(turn);
  }

  /** The update that often follows draws the cursor with its text. */
  moveCursor(block: Block): void {
    if (this.#blocks.has(block)) this.#drawAt(this.#lastTurn + block.interval);
  }

  print(text: string): void {
    this.#target.print(text);
  }

  /** Leaves a block's text above those that go on. */
  finish(block: Block): void {
    if (this.#blocks.size === 1 && this.#suspensions === 0) {
      this.#close();
      return;
    }
    this.#blocks.delete(block);
    this.#owed.push(...remainderOf(block));
    this.#catchUp();
  }

  suspend<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    this.#suspensions++;
    return this.#target.tty.suspend(async () => {
      try {
        return await task();
      } finally {
        // Before the terminal is taken again, or the old frame would show for a moment.
        this.#suspensions--;
        this.#catchUp();
      }
    });
  }

  #catchUp(): void {
    if (this.#suspensions > 0) return;
    const owed = this.#owed.splice(0);
    if (this.#blocks.size > 0) this.#draw();
    else this.#close();
    for (const text of owed) this.print(text);
  }

  #close(): void {
    this.#cancelTimer();
    this.#forget();
    this.#display?.close([...this.#blocks]);
  }

  lastFrame(): string[] {
    return [...this.#owed, ...[...this.#blocks].flatMap(remainderOf)];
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
    if (this.#suspensions > 0) return;
    const target = this.#target;
    const start = this.#display && performance.now();
    this.#display ??= ScreenDisplay.open(target, this) ?? new PlainDisplay(this, target.tty.isLocal);
    this.#display.draw([...this.#blocks]);
    this.#lastEnd = performance.now();
    // The first frame is slow for its own reasons.
    this.#lastDuration = start === undefined ? 0 : this.#lastEnd - start;
  }

  #cancelTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#dueAt = Number.POSITIVE_INFINITY;
  }
}

/** Standard output and standard error share their terminal. */
function keyOf(output: Stream): Stream {
  const host = globalThis.process;
  return output.isTTY && output === host?.stderr && host.stdout.isTTY ? host.stdout : output;
}
