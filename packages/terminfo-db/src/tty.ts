// What Node cannot ask of a tty by itself, having no termios, is asked of stty.
import { builtinModule, isWindows } from "./host.ts";

export interface WindowSize {
  lines?: number | undefined;
  columns?: number | undefined;
}

export function isTty(fd: number): boolean {
  return builtinModule("node:tty")?.isatty(fd) ?? false;
}

/** The size of the window behind `fd`. A serial line, which reports 0, has none. */
export function windowSize(fd: number): WindowSize {
  if (!isTty(fd)) return {};
  const stream = fd === 1 ? process.stdout : fd === 2 ? process.stderr : undefined;
  const [lines, columns] = stream?.isTTY ? [stream.rows, stream.columns] : stty(fd, "size");
  return { lines: lines || undefined, columns: columns || undefined };
}

/** The speed of the line behind `fd`, or 0 off a tty. Costs a process. */
export function lineSpeed(fd: number): number {
  return (isTty(fd) && stty(fd, "speed")[0]) || 0;
}

function stty(fd: number, query: string): number[] {
  const childProcess = builtinModule("node:child_process");
  if (!childProcess || isWindows()) return [];
  try {
    const answer = childProcess.execFileSync("stty", [query], {
      stdio: [fd, "pipe", "ignore"],
      // BusyBox's stty would answer with these in place of the window's size.
      env: { ...process.env, LINES: undefined, COLUMNS: undefined },
      timeout: 2000,
    });
    return String(answer).trim().split(" ").map(Number);
  } catch {
    return [];
  }
}
