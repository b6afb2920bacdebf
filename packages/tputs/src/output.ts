/** Anything that takes bytes: `process.stdout`, an SSH channel, an xterm.js terminal. */
export interface Output {
  write(bytes: Uint8Array): unknown;
  readonly rows?: number | undefined;
  readonly columns?: number | undefined;
  /** The name that xterm.js has for `columns`. */
  readonly cols?: number | undefined;
}

/** Writes bytes. On the process's own streams, a reader that has gone away (`| head`) is no error. */
export function send(output: Output, bytes: Uint8Array): void {
  const fd = (output as { fd?: unknown }).fd;
  const stream = fd === 1 ? globalThis.process?.stdout : fd === 2 ? globalThis.process?.stderr : undefined;
  if (stream !== output) {
    output.write(bytes);
    return;
  }
  stream.write(bytes, (error?: NodeJS.ErrnoException | null) => {
    // The callback runs before the event that would otherwise go unhandled.
    if (error?.code === "EPIPE" && stream.listenerCount("error") === 0) stream.once("error", () => {});
  });
}

/** Blocks the thread, as C's napms does. */
export function sleep(ms: number): void {
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
  } catch {
    // A browser's main thread may not wait, and paints nothing while it is blocked, so the delay would be of no use.
  }
}
