// What has been typed and is still in the tty, read at once, with no turn of the event loop.

const BUFFER_SIZE = 4096;
/** So that a terminal that never stops sending cannot hold us. */
const MOST_READS = 64;

/** `undefined` where there is no way, as on Windows. */
export function readWaiting(tty: number): Uint8Array | undefined {
  return withDevice(tty, readAll);
}

/** Drops what has been typed. Half a line can be read only in raw mode. */
export function discardWaiting(tty: number): void {
  withDevice(tty, (fd) => {
    const stream = new (process.getBuiltinModule("node:tty").ReadStream)(fd).on("error", () => {});
    try {
      stream.setRawMode(true);
      return readAll(fd);
    } finally {
      stream.setRawMode(false).destroy();
    }
  });
}

/** Opens the tty anew, since a read of the program's own descriptor might block. */
function withDevice(tty: number, read: (fd: number) => Uint8Array): Uint8Array | undefined {
  if (process.platform === "win32") return undefined;
  const { openSync, closeSync, constants } = process.getBuiltinModule("node:fs");
  // Only Linux can open a descriptor's file anew, and after `su` only /dev/tty is allowed.
  for (const path of process.platform === "linux" ? [`/proc/self/fd/${tty}`, "/dev/tty"] : ["/dev/tty"]) {
    let result: Uint8Array | undefined;
    try {
      const fd = openSync(path, constants.O_RDWR | constants.O_NONBLOCK | constants.O_NOCTTY);
      try {
        result = read(fd);
      } finally {
        closeSync(fd);
      }
    } catch {
      // The terminal has hung up, or we may not open it.
    }
    if (result) return result;
  }
  return undefined;
}

function readAll(fd: number): Uint8Array {
  const { readSync } = process.getBuiltinModule("node:fs");
  const chunks: Uint8Array[] = [];
  try {
    while (chunks.length < MOST_READS) {
      const buffer = new Uint8Array(BUFFER_SIZE);
      const length = readSync(fd, buffer);
      if (length === 0) break;
      chunks.push(buffer.subarray(0, length));
    }
  } catch {
    // EAGAIN: that was all.
  }
  return Buffer.concat(chunks);
}
