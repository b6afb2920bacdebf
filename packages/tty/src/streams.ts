// The two ends of a terminal: Node's streams, or an xterm.js terminal.
import type { Output } from "@tinfo/tputs";
import { TtyError } from "./errors.ts";

export type Chunk = Uint8Array | string;

/** A Node stream, such as `process.stdin` or an SSH channel. */
export interface StreamInput {
  on(event: "data" | "end" | "close", listener: (chunk: Uint8Array | string) => void): unknown;
  off(event: "data" | "end" | "close", listener: (chunk: Uint8Array | string) => void): unknown;
  pause?(): unknown;
  resume?(): unknown;
  unshift?(chunk: Uint8Array | string): unknown;
  setRawMode?(isRaw: boolean): unknown;
  readonly isRaw?: boolean;
  readonly fd?: number;
  readonly readableFlowing?: boolean | null;
  readonly readableEncoding?: string | null;
  readonly readableEnded?: boolean;
  readonly destroyed?: boolean;
}

/** An xterm.js terminal. */
interface EmulatorInput {
  onData(listener: (text: string) => void): { dispose(): void };
}

/** Where a terminal's keys and replies come from. */
export type Input = StreamInput | EmulatorInput;

/** Undoes a subscription. */
export type Stop = () => void;

export function checkInput(input: unknown): void {
  const has = (method: string): boolean => typeof Reflect.get(Object(input), method) === "function";
  if (has("onData") || (has("on") && has("off"))) return;
  throw new TtyError("The input must be a readable stream, such as process.stdin, or an xterm.js terminal.");
}

export function checkOutput(output: Output): void {
  if (typeof output?.write === "function") return;
  throw new TtyError("The output must be an object with a write method, such as process.stdout.");
}

export function asStream(input: Input): StreamInput | undefined {
  return "onData" in input ? undefined : input;
}

export function isTty(stream: object): boolean {
  return Boolean(Reflect.get(stream, "isTTY"));
}

/** The descriptor of a standard stream or a tty, which other processes may use too. A remote terminal has none. */
export function descriptorOf(stream: object): number | undefined {
  const { fd, _handle }: { fd?: number | null; _handle?: { fd?: number } | null } = stream;
  // A tty stream that was made by hand keeps its descriptor on its handle alone.
  return fd ?? (isTty(stream) ? _handle?.fd : undefined);
}

/** A descriptor or a file that is no tty. What has neither, such as an SSH channel, is taken for a terminal. */
export function isPipeOrFile(stream: object): boolean {
  const { isTTY, fd, path }: { isTTY?: unknown; fd?: unknown; path?: unknown } = stream;
  return isTTY === false || (!isTTY && (typeof fd === "number" || path !== undefined));
}

/** Whether an error says that the other end has gone: a tty that has hung up, a closed pipe, a dropped connection. */
export function isHangUp(error: unknown): boolean {
  return Boolean(error) && ["EIO", "ENXIO", "EPIPE", "ECONNRESET"].includes(Object(error).code);
}

export function toBytes(chunk: Chunk): Uint8Array {
  return typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
}
