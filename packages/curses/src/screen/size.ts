import type { Output } from "@tinfo/tputs";
import type { Stop } from "../input/source.ts";
import type { Resource } from "./resource.ts";

export interface Size {
  readonly lines: number;
  readonly columns: number;
}

/** The size that an output reports. What it does not know is 0. */
export function sizeOf(output: Output): Size {
  return { lines: output.rows || 0, columns: output.columns || output.cols || 0 };
}

export function isSameSize(first: Size, second: Size): boolean {
  return first.lines === second.lines && first.columns === second.columns;
}

interface Resizable extends Output {
  onResize?(listener: () => void): { dispose(): void };
  on?(event: "resize", listener: () => void): unknown;
  off?(event: "resize", listener: () => void): unknown;
}

/** Passes on each change of an output's size, including one that came while the terminal was given back. */
export class SizeWatcher implements Resource {
  readonly #output: Resizable;
  readonly #onChange: (size: Size) => void;
  /** The size when it was last looked at, so that a `resize` by the program stands until this changes. */
  #size: Size;
  #stop: Stop | undefined;

  constructor(output: Output, onChange: (size: Size) => void) {
    this.#output = output;
    this.#onChange = onChange;
    this.#size = sizeOf(output);
  }

  acquire(): void {
    const output = this.#output;
    const look = (): void => this.#look();
    look();
    const subscription = output.onResize?.(look);
    if (!subscription) output.on?.("resize", look);
    this.#stop = () => (subscription ? subscription.dispose() : output.off?.("resize", look));
  }

  release(): void {
    this.#stop?.();
  }

  #look(): void {
    const size = sizeOf(this.#output);
    if (!size.lines || !size.columns || isSameSize(size, this.#size)) return;
    this.#size = size;
    this.#onChange(size);
  }
}
