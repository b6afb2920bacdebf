// Node's streams and xterm.js, behind one face.
import { CursesError } from "../errors.ts";

/** A Node stream, such as `process.stdin` or an SSH channel. */
export interface StreamInput {
  on(event: "data" | "end" | "close", listener: (chunk: Uint8Array | string) => void): unknown;
  off(event: "data" | "end" | "close", listener: (chunk: Uint8Array | string) => void): unknown;
  pause?(): unknown;
  resume?(): unknown;
  /** @internal */
  read?(): unknown;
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

/** Whether an error says that the other end has gone: a tty that has hung up, a closed pipe, a dropped connection. */
export function isHangUp(error: unknown): boolean {
  return Boolean(error) && ["EIO", "ENXIO", "EPIPE", "ECONNRESET"].includes(Object(error).code);
}

/** What Node's streams have beside, some of it undocumented. */
interface NodeInput extends Partial<Pick<NodeJS.EventEmitter, "listenerCount">> {
  on(event: "error", listener: (error: unknown) => void): unknown;
  off(event: "error", listener: (error: unknown) => void): unknown;
  readonly isTTY?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly _readableState?: { reading: boolean };
  readonly _handle?: { fd?: number; reading?: boolean; readStop?(): unknown } | null;
}

function asNodeInput(stream: StreamInput): NodeInput {
  return stream as unknown as NodeInput;
}

/** The descriptor of a standard stream or a tty, which other processes may read too. A remote input has none. */
export function descriptorOf(stream: StreamInput): number | undefined {
  // A tty stream that was made by hand keeps its descriptor on its handle alone.
  const { isTTY, _handle } = asNodeInput(stream);
  return stream.fd ?? (isTTY ? _handle?.fd : undefined);
}

const beingRead = /* @__PURE__ */ new WeakSet<Input>();

/** Whether a screen is reading it. */
export function isBeingRead(input: Input): boolean {
  return beingRead.has(input);
}

/** Starts reading. Stopping pauses a stream, so that it neither loses bytes nor keeps the process alive. */
export function listen(input: Input, onData: (chunk: Uint8Array | string) => void, onEnd: () => void): Stop {
  const unsubscribe = subscribe(input, onData, onEnd);
  beingRead.add(input);
  return () => {
    beingRead.delete(input);
    unsubscribe();
  };
}

function subscribe(input: Input, onData: (chunk: Uint8Array | string) => void, onEnd: () => void): Stop {
  if ("onData" in input) {
    const subscription = input.onData(onData);
    return () => subscription.dispose();
  }
  const stream = asNodeInput(input);
  const onError = (error: unknown): void => {
    if (isHangUp(error)) onEnd();
    // Any other error is the program's, as if we were not listening.
    else if (stream.listenerCount?.("error") === 1) throw error;
  };
  input.on("data", onData);
  input.on("end", onEnd);
  input.on("close", onEnd);
  stream.on("error", onError);
  input.resume?.();
  if (input.readableEnded || input.destroyed) onEnd();
  return () => {
    input.off("data", onData);
    input.off("end", onEnd);
    input.off("close", onEnd);
    stream.off("error", onError);
    pause(input);
  };
}

/**
 * A paused tty stream reads ahead, and so takes keys from an editor or the shell. Node prevents that on standard input
 * alone, and has no public way to do it.
 */
export function pause(input: StreamInput): void {
  input.pause?.();
  const stream = asNodeInput(input);
  if (!stream.isTTY || !stream._handle) return;
  // A `resume` that is still scheduled would start the reading again.
  process.nextTick(() => {
    const { _handle: handle, _readableState: state } = stream;
    if (!handle?.reading || !state || stream.readableFlowing) return;
    state.reading = false;
    handle.reading = false;
    handle.readStop?.();
  });
}

/** Whether what comes while nobody of ours is listening is kept for later. */
export function holdsBack(input: Input): boolean {
  const stream = asStream(input);
  return Boolean(stream?.pause && !asNodeInput(stream).readableFlowing);
}

/** A remote stream tells that it has closed only when it has been read to its end, so it is left flowing. */
export function letFlow(input: Input): void {
  const stream = asStream(input);
  if (stream && descriptorOf(stream) === undefined) stream.resume?.();
}
