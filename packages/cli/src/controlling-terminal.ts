import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { ReadStream, WriteStream } from "node:tty";
import type { TerminalConnection } from "./io.ts";

/** `Io.openTerminal` for this process. */
export function openControllingTerminal(): TerminalConnection | undefined {
  const isWindows = process.platform === "win32";
  const descriptors: number[] = [];
  try {
    for (const device of isWindows ? ["\\\\.\\CONIN$", "\\\\.\\CONOUT$"] : ["/dev/tty", "/dev/tty"]) {
      descriptors.push(openSync(device, "r+"));
    }
    if (isWindows || isInForeground()) return connect(descriptors[0] as number, descriptors[1] as number);
  } catch {
    // There is no terminal, or Node's permissions keep us from it.
  }
  for (const fd of descriptors) closeSync(fd);
  return undefined;
}

function connect(inputFd: number, outputFd: number): TerminalConnection {
  const [input, output] = [new ReadStream(inputFd), new WriteStream(outputFd)];
  // A terminal that hangs up is a silent one.
  for (const stream of [input, output]) stream.on("error", () => {});
  return {
    input,
    output,
    close(): void {
      input.destroy();
      output.destroy();
    },
  };
}

/** A job in the background, as under `timeout`, would be stopped for reading the terminal. */
function isInForeground(): boolean {
  if (process.platform === "linux") {
    const stat = readFileSync("/proc/self/stat", "latin1");
    const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return group === foreground;
  }
  const { stdout } = spawnSync("ps", ["-o", "stat=", "-p", String(process.pid)], { encoding: "latin1" });
  return !stdout || stdout.includes("+");
}
