// Takes what the program writes to its standard streams, where that would land in the middle of a screen.
import type { Output } from "@tinfo/tputs";
import type { Stop } from "../input/source.ts";
import { belongsToProcess } from "../tty/process-host.ts";

type Callback = (error: null) => void;

let isScreenWriting = false;

/** An output whose writes no capture takes, not even another screen's. */
export function uncaptured(output: Output): Output {
  return {
    write(bytes: Uint8Array): void {
      const before = isScreenWriting;
      isScreenWriting = true;
      try {
        output.write(bytes);
      } finally {
        isScreenWriting = before;
      }
    },
  };
}

/** Hands `receive` the bytes meant for standard output and error, if they share a terminal with `output`. */
export function captureConsole(output: Output, receive: (bytes: string) => void): Stop {
  if (!belongsToProcess(output) || !Object(output).isTTY) return () => {};
  const streams = [process.stdout, process.stderr].filter((stream) => stream.isTTY);
  const stops = streams.map((stream) => captureStream(stream, receive));
  if (process.versions.bun || process.versions.deno) stops.push(routeConsoleToStreams());
  return () => {
    for (const stop of stops) stop();
  };
}

function captureStream(stream: NodeJS.WriteStream, receive: (bytes: string) => void): Stop {
  const { write } = stream;
  let isCapturing = true;
  const capture = (
    ...args: [chunk: unknown, encoding?: BufferEncoding | Callback, done?: Callback]
  ): boolean => {
    const [chunk, encoding] = args;
    const isData = (typeof chunk === "string" || chunk instanceof Uint8Array) && chunk.length > 0;
    if (!isCapturing || isScreenWriting || !isData) return Reflect.apply(write, stream, args);
    const bytes = Buffer.from(chunk as string, typeof encoding === "string" ? encoding : undefined);
    receive(bytes.toString("latin1"));
    const done = args.at(-1);
    if (typeof done === "function") process.nextTick(done, null);
    return true;
  };
  const restore = replace(stream, "write", capture);
  return () => {
    isCapturing = false;
    restore();
  };
}

/** The consoles of Bun and Deno write to the descriptors, past the streams. */
function routeConsoleToStreams(): Stop {
  const { Console } = process.getBuiltinModule("node:console");
  const routed = new Console(process.stdout, process.stderr);
  const methods = ["log", "info", "debug", "warn", "error", "trace", "dir", "table"] as const;
  const restores = methods.map((name) => replace(console, name, routed[name].bind(routed)));
  return () => {
    for (const restore of restores) restore();
  };
}

/** Whoever has replaced the method since then still calls ours, and must not lose theirs. */
function replace(owner: object, name: string, method: unknown): Stop {
  const original = Object.getOwnPropertyDescriptor(owner, name);
  Reflect.set(owner, name, method);
  return () => {
    if (Reflect.get(owner, name) !== method) return;
    if (original) Object.defineProperty(owner, name, original);
    else Reflect.deleteProperty(owner, name);
  };
}
