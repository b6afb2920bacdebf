import type { Terminal } from "@tinfo/terminfo-db";
import type { Output } from "@tinfo/tputs";
import type { InputEvent } from "../input/events.ts";
import type { Input } from "../input/source.ts";
import { Screen, type ScreenOptions } from "../screen.ts";
import { ProcessGuard } from "./process-guard.ts";

export interface ProcessScreenOptions extends ScreenOptions {
  /** With `false`, Ctrl-C, Ctrl-Z and Ctrl-\ come as keys, as after C's `raw`. */
  readonly signalKeys?: boolean | undefined;
}

/** A screen on this process's own terminal, which it gives back however the process ends or stops. */
export class ProcessScreen extends Screen {
  readonly #guard: ProcessGuard;

  constructor(terminal: Terminal, output: Output, input: Input | undefined, options: ProcessScreenOptions) {
    super(terminal, output, input, options);
    const guarded = {
      end: (): void => void this.endwin(),
      stepAside: (): void => void super.lend(() => new Promise((resolve) => setTimeout(resolve))),
    };
    this.#guard = new ProcessGuard(guarded, input, options.signalKeys ?? true);
  }

  protected override lend<Result>(task: () => Result | Promise<Result>): Promise<Result> {
    return super.lend(async () => {
      const stopIgnoring = this.#guard.ignoreInterrupts();
      try {
        return await task();
      } finally {
        stopIgnoring();
      }
    });
  }

  protected override onEnter(): string {
    this.#guard.checkSize();
    const capabilities = super.onEnter();
    this.#guard.install();
    this.#guard.keepAlive(this.isWaiting);
    return capabilities;
  }

  protected override onLeft(): void {
    this.#guard.remove();
  }

  protected override intercept(event: InputEvent): boolean {
    return this.#guard.intercept(event);
  }

  protected override onWaitingChanged(): void {
    if (this.isActive) this.#guard.keepAlive(this.isWaiting);
  }
}
