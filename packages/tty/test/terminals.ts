import { PassThrough } from "node:stream";
import xterm from "@xterm/headless";
import { onTestFinished, vi } from "vitest";
import { openTty, type TtyOptions } from "../src/index.ts";

export const DA1 = "\x1b[?62c";

export function emulator(rows = 5, cols = 20) {
  return new xterm.Terminal({ rows, cols, scrollback: 100_000, convertEol: true, allowProposedApi: true });
}

/** The scrollback and the screen, with bars between the lines. */
export async function history(terminal: xterm.Terminal) {
  await new Promise<void>((resolve) => terminal.write("", resolve));
  const buffer = terminal.buffer.active;
  const lines = Array.from({ length: buffer.length }, (_, y) =>
    buffer.getLine(y)!.translateToString().trimEnd(),
  );
  return lines.join("|").replace(/\|+$/, "");
}

/** Makes an emulator the process's standard output, for one test. Gives the writes that reach it. */
export function asStandardOutput(terminal: xterm.Terminal) {
  const writes: unknown[] = [];
  const write = (chunk) => {
    writes.push(chunk);
    terminal.write(typeof chunk === "string" ? chunk : Uint8Array.from(chunk));
    return true;
  };
  const fake = { fd: 1, isTTY: true, rows: terminal.rows, columns: terminal.cols, write };
  const spy = vi.spyOn(process, "stdout", "get").mockReturnValue(fake as never);
  vi.stubEnv("TERM", "xterm-256color");
  onTestFinished(() => {
    spy.mockRestore();
    vi.unstubAllEnvs();
  });
  return writes;
}

/** The simplest renderer of one row. */
export function row(text: string, options: TtyOptions) {
  let isBelow = false;
  const erase = () => {
    tty.write(`${isBelow ? "\x1b[A" : ""}\r\x1b[m\x1b[K`);
    isBelow = false;
  };
  const view = {
    rows: 1,
    erase,
    draw() {
      erase();
      tty.write(text);
    },
    moveBelow() {
      tty.write(isBelow ? "" : "\r\n");
      isBelow = true;
    },
    finish: () => tty.write(`${text} done\r\n`),
  };
  const tty = openTty({ input: null, view, handleSignals: false, ...options });
  tty.redraw();
  return tty;
}

/** And of a full screen. */
export function page(text: string, options: TtyOptions) {
  const modes = { screen: { on: "\x1b[?1049h", off: "\x1b[?1049l" } };
  const view = { draw: () => tty.write(`\x1b[H\x1b[J${text}`) };
  const tty = openTty({ input: null, view, modes, handleSignals: false, ...options });
  tty.redraw();
  return tty;
}

/** A remote terminal that says only what a test makes it say. */
export function scripted() {
  const input = new PassThrough();
  const output = {
    sent: "",
    write(bytes: Uint8Array) {
      output.sent += Buffer.from(bytes).toString("latin1");
    },
  };
  return { output, input, say: (bytes: string) => input.emit("data", bytes) };
}
