// Each renderer, by the quickest way that it offers to draw styled text, with one write to standard output a frame.
import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PassThrough, Writable } from "node:stream";
import { pathToFileURL } from "node:url";
import { COLUMNS, LINES, type Renderer } from "./frames-scenes.ts";

const require = createRequire(import.meta.url);

/** `root` is a built checkout. Each call has a new style object, as a framework's would. */
async function tinfo(root: string): Promise<Renderer<`#${string}`>> {
  const load = (name: string) => import(pathToFileURL(join(root, "packages", name, "dist/index.js")).href);
  const { Screen }: typeof import("@tinfo/curses") = await load("curses");
  const { loadEntry, Terminal }: typeof import("@tinfo/terminfo-db") = await load("terminfo-db");
  const { rgb }: typeof import("@tinfo/vid") = await load("vid");
  const env = { COLORTERM: "truecolor", LANG: "C.UTF-8" };
  const terminal = new Terminal(loadEntry("xterm-256color"), { lines: LINES, columns: COLUMNS, env });
  const { stdscr } = new Screen(terminal, { write: (bytes: Uint8Array): number => writeSync(1, bytes) });
  return {
    color: rgb,
    text: (y, x, text, foreground, background, bold) =>
      stdscr.addstr(y, x, text, { foreground, background, bold }),
    erase: () => stdscr.erase(),
    flush: () => stdscr.refresh(),
  };
}

/** The native renderer alone, with no layout and no thread. `folder` is where the package is installed. */
async function openTui(folder: string): Promise<Renderer<unknown>> {
  const { RGBA, resolveRenderLib, TextAttributes } = await import(join(folder, "index.bun.js"));
  const library = resolveRenderLib();
  const renderer = library.createRenderer(COLUMNS, LINES);
  library.setUseThread(renderer, false);
  const buffer = library.getNextBuffer(renderer);
  return {
    color: (red, green, blue) => RGBA.fromInts(red, green, blue, 255),
    text: (y, x, text, foreground, background, bold) =>
      buffer.drawText(text, x, y, foreground, background, bold ? TextAttributes.BOLD : 0),
    cell: (y, x, character, foreground, background) =>
      buffer.setCell(x, y, character, foreground, background, 0),
    // Each render leaves the next buffer blank.
    erase() {},
    flush: () => library.render(renderer, false),
  };
}

/** A stream that passes for a tty, and holds what it gets until `send`. */
function heldOutput(): { output: Writable; send(): void } {
  let held = "";
  const write = (text: string): boolean => {
    held += text;
    return true;
  };
  const output = Object.assign(new Writable(), { isTTY: true, rows: LINES, columns: COLUMNS, write });
  const send = (): void => {
    writeSync(1, held);
    held = "";
  };
  return { output, send };
}

/** Straight into its cells, with no widgets. It has no direct colour, so it sends the nearest of 256. */
function blessed(): Renderer<number> {
  const library = require("blessed");
  const { output, send } = heldOutput();
  const options = { input: new PassThrough(), output, terminal: "xterm-256color" };
  const screen = library.screen({ ...options, smartCSR: true, fullUnicode: true });
  return {
    color: (red, green, blue) => library.colors.match(red, green, blue),
    text(y, x, text, foreground, background, bold) {
      const line = screen.lines[y];
      const attribute = (Number(bold) << 18) | (foreground << 9) | background;
      for (let index = 0; index < text.length; index++) {
        const cell = line[x + index];
        if (cell[0] === attribute && cell[1] === text[index]) continue;
        cell[0] = attribute;
        cell[1] = text[index];
        line.dirty = true;
      }
    },
    erase: () => screen.clearRegion(0, COLUMNS, 0, LINES),
    flush() {
      screen.draw(0, LINES - 1);
      screen.program.flush();
      send();
    },
  };
}

function terminalKit(): Renderer<object> {
  const library = require("terminal-kit");
  const { output, send } = heldOutput();
  const streams = { stdin: new PassThrough(), stdout: output, stderr: output };
  const dst = library.createTerminal({
    ...streams,
    generic: "xterm-truecolor",
    appId: "xterm-truecolor",
    isTTY: true,
  });
  const buffer = new library.ScreenBufferHD({ dst, width: COLUMNS, height: LINES });
  return {
    color: (r, g, b) => ({ r, g, b, a: 255 }),
    text: (y, x, text, color, bgColor, bold) => buffer.put({ x, y, attr: { color, bgColor, bold } }, text),
    erase: () => buffer.clear(),
    flush() {
      buffer.draw({ delta: true });
      send();
    },
  };
}

export const RENDERERS = { tinfo, OpenTUI: openTui, blessed, "terminal-kit": terminalKit };
