// Node's streams and xterm.js, behind one face.
import { CursesError } from "../errors.ts";

/** A Node stream, such as `process.stdin` or an SSH channel. */
export interface StreamInput {
  on(event: "data" | "end" | "close", listener: (chunk: Uint8Array | string) => void): unknown;
  off(event: "data" | "end" | "close", listener: (chunk: Uint8Array | string) => void): unknown;
  pause?(): unknown;
  resume?(): unknown;
  readonly readableEnded?: boolean;
  readonly destroyed?: boolean;
  readonly fd?: number;
  readonly isRaw?: boolean;
  setRawMode?(isRaw: boolean): unknown;
}

/** An xterm.js terminal. */
interface EmulatorInput {
  onData(listener: (text: string) => void): { dispose(): void };
}

/** Where a screen's keys come from. */
export type Input = StreamInput | EmulatorInput;

/** Undoes a subscription. */
export type Stop = () => void;

export function checkInput(input: Input): void {
  const has = (method: string): boolean => typeof Reflect.get(Object(input), method) === "function";
  if (has("onData") || (has("on") && has("off"))) return;
  throw new CursesError(
    "INVALID_ARGUMENT",
    "An input must be a readable stream, such as process.stdin, or an xterm.js terminal.",
  );
}

export function asStream(input: Input | undefined): StreamInput | undefined {
  return input && !("onData" in input) ? input : undefined;
}

/** Starts reading. Stopping pauses a stream, so that it neither loses bytes nor keeps the process alive. */
export function listen(input: Input, onData: (chunk: Uint8Array | string) => void, onEnd: () => void): Stop {
  if ("onData" in input) {
    const subscription = input.onData(onData);
    return () => subscription.dispose();
  }
  input.on("data", onData);
  input.on("end", onEnd);
  input.on("close", onEnd);
  input.resume?.();
  if (input.readableEnded || input.destroyed) onEnd();
  return () => {
    input.off("data", onData);
    input.off("end", onEnd);
    input.off("close", onEnd);
    input.pause?.();
  };
}

interface Resizable {
  onResize?(listener: () => void): { dispose(): void };
  on?(event: "resize", listener: () => void): unknown;
  off?(event: "resize", listener: () => void): unknown;
}

/** Calls `onResize` whenever an output says that its size has changed. */
export function watchSize(output: object, onResize: () => void): Stop {
  const resizable: Resizable = output;
  const subscription = resizable.onResize?.(onResize);
  if (subscription) return () => subscription.dispose();
  resizable.on?.("resize", onResize);
  return () => resizable.off?.("resize", onResize);
}
