// Reading Node's streams and xterm.js, behind one face.
import {
  asStream,
  type Chunk,
  descriptorOf,
  type Input,
  isHangUp,
  type Stop,
  type StreamInput,
} from "../streams.ts";

/** What Node's streams have beside, some of it undocumented. */
interface NodeInput
  extends Partial<Pick<NodeJS.ReadStream, "listenerCount" | "read" | "ref" | "unref" | "isTTY">> {
  on(event: "error", listener: (error: unknown) => void): unknown;
  off(event: "error", listener: (error: unknown) => void): unknown;
  readableFlowing?: boolean | null;
  readonly _readableState?: { reading: boolean };
  readonly _handle?: { reading?: boolean; readStop?(): unknown } | null;
}

export function asNodeInput(stream: StreamInput): NodeInput {
  return stream as unknown as NodeInput;
}

/** Starts reading. Stopping pauses a stream, so that it neither loses bytes nor keeps the process alive. */
export function listen(input: Input, onData: (chunk: Chunk) => void, onEnd: () => void): Stop {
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
  if (isOver(input)) onEnd();
  return () => {
    input.off("data", onData);
    input.off("end", onEnd);
    input.off("close", onEnd);
    stream.off("error", onError);
    pause(input);
  };
}

/** Notes whether a stream flows, and gives the way to make it so again after we have paused it. */
export function saveFlow(input: Input): Stop {
  const stream = asStream(input);
  const flowing = stream?.readableFlowing;
  return () => {
    if (!stream) return;
    const hasReader = Boolean(asNodeInput(stream).listenerCount?.("data"));
    // A tty that flows for nobody would only keep the process alive.
    if (flowing && (hasReader || descriptorOf(stream) === undefined)) stream.resume?.();
    // A stream that nobody has read starts with its first listener, but one that is paused does not.
    else if (flowing === null && !hasReader) Reflect.set(stream, "readableFlowing", null);
  };
}

/** Puts bytes back for the next reader, and gives those that the input would not take. */
export function putBack(input: Input, bytes: Uint8Array): Uint8Array {
  const stream = asStream(input);
  if (!stream?.unshift || stream.readableFlowing || isOver(stream) || bytes.length === 0) return bytes;
  stream.unshift(stream.readableEncoding ? new TextDecoder().decode(bytes) : bytes);
  return new Uint8Array();
}

function isOver(stream: StreamInput): boolean {
  return Boolean(stream.readableEnded || stream.destroyed);
}

/**
 * A paused tty stream reads ahead, and so takes keys from an editor or the shell. Node prevents that on standard input
 * alone, and has no public way to do it.
 */
function pause(input: StreamInput): void {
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
