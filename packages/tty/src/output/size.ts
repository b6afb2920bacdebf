import type { Output } from "@tinfo/tputs";
import { isHangUp, type Stop } from "../streams.ts";

export interface Size {
  readonly lines: number;
  readonly columns: number;
}

interface Resizable extends Output {
  onResize?(listener: () => void): { dispose(): void };
  on?(event: "resize", listener: () => void): unknown;
  off?(event: "resize", listener: () => void): unknown;
  /** Node reads a tty's size anew only for the standard streams, and has no public way to do it for another. */
  _refreshSize?(): void;
}

/** The size that an output reports. What it does not know is 0. */
export function sizeOf(output: Output): Size {
  return { lines: output.rows || 0, columns: output.columns || output.cols || 0 };
}

export function isSameSize(first: Size, second: Size): boolean {
  return first.lines === second.lines && first.columns === second.columns;
}

/** Has one of the process's ttys read its size. A new one comes as its `resize` event. */
export function refreshSize(output: Resizable, otherwise?: () => void): void {
  try {
    if (output._refreshSize) output._refreshSize();
    else otherwise?.();
  } catch (error) {
    if (!isHangUp(error)) throw error;
  }
}

/** Passes on each change of an output's size, including one that came while it was not watching. */
export class SizeWatcher {
  readonly #output: Resizable;
  readonly #onChange: () => void;
  #size: Size;
  #stop: Stop | undefined;

  constructor(output: Output, onChange: () => void) {
    this.#output = output;
    this.#onChange = onChange;
    this.#size = sizeOf(output);
  }

  start(): void {
    const output = this.#output;
    const look = (): void => this.#look();
    look();
    const subscription = output.onResize?.(look);
    if (!subscription) output.on?.("resize", look);
    this.#stop = () => (subscription ? subscription.dispose() : output.off?.("resize", look));
  }

  stop(): void {
    this.#stop?.();
    this.#stop = undefined;
  }

  #look(): void {
    const size = sizeOf(this.#output);
    if (!size.lines || !size.columns || isSameSize(size, this.#size)) return;
    this.#size = size;
    this.#onChange();
  }
}
