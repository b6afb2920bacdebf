// Borrows an input, and gives it back as it was. All the probe's knowledge of Node's streams and xterm.js is here.

import type { Output } from "@tinfo/tputs";

type Chunk = Uint8Array | string;

/** A Node stream, such as `process.stdin` or an SSH channel. */
interface StreamInput {
  on(event: "data" | "end" | "close", listener: (chunk: Chunk) => void): unknown;
  off(event: "data" | "end" | "close", listener: (chunk: Chunk) => void): unknown;
  pause?(): unknown;
  resume?(): unknown;
  unshift?(chunk: Chunk): unknown;
  setRawMode?(isRaw: boolean): unknown;
  readonly isRaw?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly readableEncoding?: string | null;
  readonly readableEnded?: boolean;
  readonly destroyed?: boolean;
}

/** An xterm.js terminal. */
interface EmulatorInput {
  onData(listener: (text: string) => void): { dispose(): void };
}

/** Where a terminal's answers come from. */
export type Input = StreamInput | EmulatorInput;

/** Ends the loan. It is handed the bytes that were not the probe's, and returns those that it could not put back. */
export type GiveBack = (unread: Uint8Array) => Uint8Array;

export function isInput(input: unknown): boolean {
  const has = (method: string): boolean => typeof Reflect.get(Object(input), method) === "function";
  return has("onData") || (has("on") && has("off"));
}

/** A descriptor or a file that is no tty. What has neither, as an SSH channel, is taken for a terminal. */
export function isPipeOrFile(stream: object): boolean {
  const { isTTY, fd, path }: { isTTY?: unknown; fd?: unknown; path?: unknown } = stream;
  return isTTY === false || (!isTTY && (typeof fd === "number" || path !== undefined));
}

interface Failable {
  on?(event: "error", listener: () => void): unknown;
  off?(event: "error", listener: () => void): unknown;
}

/** Hears a stream's errors, which would otherwise end the process. Returns the way to stop. */
export function watchErrors(stream: object, onError: () => void): () => void {
  const failable: Failable = stream;
  failable.on?.("error", onError);
  return () => failable.off?.("error", onError);
}

/** False if the terminal has hung up, which the caller learns from its own first write. */
export function send(output: Output, bytes: Uint8Array): boolean {
  if (Reflect.get(output, "writableEnded") || Reflect.get(output, "destroyed")) return false;
  try {
    output.write(bytes);
    return true;
  } catch {
    return false;
  }
}

export function borrow(input: Input, onData: (chunk: Chunk) => void, onEnd: () => void): GiveBack {
  if (!("onData" in input)) return borrowStream(input, onData, onEnd);
  const subscription = input.onData(onData);
  return (unread) => {
    subscription.dispose();
    return unread;
  };
}

function borrowStream(stream: StreamInput, onData: (chunk: Chunk) => void, onEnd: () => void): GiveBack {
  const { isRaw, readableFlowing } = stream;
  const isOver = (): boolean => Boolean(stream.readableEnded || stream.destroyed);
  const isReady = !isOver() && (isRaw || setRawMode(stream, true));
  if (!isReady) {
    onEnd();
    return (unread) => unread;
  }
  stream.on("data", onData);
  stream.on("end", onEnd);
  stream.on("close", onEnd);
  stream.resume?.();

  return (unread) => {
    stream.off("data", onData);
    stream.off("end", onEnd);
    stream.off("close", onEnd);
    if (!isRaw && !stream.destroyed) setRawMode(stream, false);
    if (readableFlowing) return unread;
    stream.pause?.();
    // A stream that nobody had read starts with its first listener, but one that was paused does not.
    if (readableFlowing === null) Reflect.set(stream, "readableFlowing", null);
    if (!stream.unshift || isOver() || unread.length === 0) return unread;
    stream.unshift(stream.readableEncoding ? new TextDecoder().decode(unread) : unread);
    return new Uint8Array();
  };
}

/** False if the tty has hung up. */
function setRawMode(stream: StreamInput, isRaw: boolean): boolean {
  try {
    stream.setRawMode?.(isRaw);
    return true;
  } catch {
    return false;
  }
}
