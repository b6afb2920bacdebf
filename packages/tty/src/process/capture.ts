// Sees what the program writes to its standard streams, where that would land in the middle of a view.
import type { Chunk, Stop } from "../streams.ts";
import { patch } from "./patch.ts";

/** Either calls `write`, which passes the chunk on just as it came, or keeps the chunk for later. */
export type Receiver = (chunk: Chunk, write: () => void) => void;

let isPassing = false;

/** Runs writes that no capture is to see. */
export function uncaptured(write: () => void): void {
  const before = isPassing;
  isPassing = true;
  try {
    write();
  } finally {
    isPassing = before;
  }
}

export function capture(streams: readonly NodeJS.WriteStream[], receive: Receiver): Stop {
  const stops = streams.map((stream) => captureStream(stream, receive));
  if (streams.length > 0 && (process.versions.bun || process.versions.deno)) stops.push(...routeConsole());
  return () => {
    for (const stop of stops) stop();
  };
}

function captureStream(stream: NodeJS.WriteStream, receive: Receiver): Stop {
  return patch(stream, "write", (write) => (...args: unknown[]): unknown => {
    const [chunk, encoding] = args;
    const isData = (typeof chunk === "string" || chunk instanceof Uint8Array) && chunk.length > 0;
    if (isPassing || !isData) return write.apply(stream, args);
    const isEncoded = typeof chunk === "string" && typeof encoding === "string";
    let written: { result: unknown } | undefined;
    receive(isEncoded ? Buffer.from(chunk, encoding as BufferEncoding) : chunk, () =>
      uncaptured(() => {
        written = { result: write.apply(stream, args) };
      }),
    );
    if (written) return written.result;
    const done = args.at(-1);
    if (typeof done === "function") process.nextTick(done, null);
    return true;
  });
}

/** The consoles of Bun and Deno write to the descriptors, past the streams. */
function routeConsole(): Stop[] {
  const { Console } = process.getBuiltinModule("node:console");
  const routed = new Console(process.stdout, process.stderr);
  const methods = ["log", "info", "debug", "warn", "error", "trace", "dir", "table"] as const;
  return methods.map((name) => patch(console, name, () => routed[name].bind(routed)));
}
