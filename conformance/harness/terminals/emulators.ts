// Emulators that run in this process. script(1) gives their program a pseudo-terminal.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import unicode11 from "@xterm/addon-unicode11";
import headless, { type IBufferCell } from "@xterm/headless";
import type { GhosttyCell } from "ghostty-web";
import type { Cursor, Driver, Launch, Launcher } from "./driver.ts";
import { type Glyph, hexColor, MARKED, type Row, type ShownColor, unmarked } from "./dump.ts";
import type { Environment } from "./processes.ts";
import type { Size } from "./tty.ts";

interface Emulator extends Pick<Driver, "copy" | "cursor"> {
  /** What it adds to its program's environment. */
  readonly env: Environment;
  write(bytes: Uint8Array): Promise<void>;
  read(withScrollback: boolean): Row[] | Promise<Row[]>;
  resize(size: Size): void | Promise<void>;
}

type Reply = (text: string | Uint8Array) => void;

export const xtermJs: Launcher = (launch) => onPty(launch, (reply) => startXtermJs(launch.size, reply));

export const ghostty: Launcher = (launch) => onPty(launch, (reply) => startGhostty(launch.size, reply));

export async function onPty(
  launch: Launch,
  start: (reply: Reply) => Emulator | Promise<Emulator>,
): Promise<Driver> {
  const send: Reply = (text) => void script.stdin?.write(text);
  const emulator = await start(send);
  const script = launch.processes.start(
    ["script", "-qc", `exec ${launch.program}`, "/dev/null"],
    { ...launch.env, ...emulator.env },
    "pipe",
  );
  let recent = "";
  let parsed = Promise.resolve();
  script.stdout?.on("data", (bytes: Buffer): void => {
    recent = recent.slice(-65_536) + bytes.toString("latin1");
    parsed = emulator.write(bytes);
  });
  const tty = await launch.tty();
  return {
    ...emulator,
    read: async (withScrollback) => emulator.read(withScrollback),
    async hasTitle(title: string): Promise<boolean> {
      const hasCome = recent.includes(title);
      await parsed;
      return hasCome;
    },
    press: () => Promise.reject(new Error("An emulator has no keyboard: type the key's bytes.")),
    type: async (text) => send(text.replaceAll("\n", "\r")),
    async resize(size: Size): Promise<void> {
      await emulator.resize(size);
      await tty.setSize(size);
    },
  };
}

function startXtermJs({ lines, columns }: Size, reply: Reply): Emulator {
  const terminal = new headless.Terminal({
    rows: lines,
    cols: columns,
    scrollback: 2000,
    allowProposedApi: true,
  });
  // As in VS Code.
  terminal.loadAddon(new unicode11.Unicode11Addon());
  terminal.unicode.activeVersion = "11";
  terminal.onData(reply);
  return {
    env: { TERM: "xterm-256color", COLORTERM: "truecolor" },
    write: (bytes) => new Promise((resolve) => terminal.write(bytes, resolve)),
    resize: (size) => terminal.resize(size.columns, size.lines),
    async copy(): Promise<string> {
      const buffer = terminal.buffer.active;
      const lines = range(0, buffer.length).map((y) => buffer.getLine(y));
      return lines
        .map((line, y) => (y === 0 || line?.isWrapped ? "" : "\n") + line?.translateToString(true))
        .join("");
    },
    async cursor(): Promise<Cursor> {
      const { cursorY: y, cursorX: x } = terminal.buffer.active;
      // Its public interface does not tell this.
      return { y, x, isVisible: !Reflect.get(terminal, "_core").coreService.isCursorHidden };
    },
    read(withScrollback: boolean): Row[] {
      const buffer = terminal.buffer.active;
      return range(withScrollback ? 0 : buffer.baseY, buffer.baseY + terminal.rows).map((y) =>
        range(0, terminal.cols)
          .map((x) => xtermJsGlyph(buffer.getLine(y)?.getCell(x) as IBufferCell))
          .filter((glyph) => glyph.width !== 0),
      );
    },
  };
}

function xtermJsGlyph(cell: IBufferCell): Glyph {
  const color = (value: number, isRgb: boolean): ShownColor =>
    isRgb ? hexColor(value >> 16, value >> 8, value) : value;
  return {
    text: cell.getChars() || " ",
    width: cell.getWidth(),
    foreground: color(cell.getFgColor(), cell.isFgRGB()),
    background: color(cell.getBgColor(), cell.isBgRGB()),
    bold: cell.isBold() !== 0,
    italic: cell.isItalic() !== 0,
    underline: cell.isUnderline() !== 0,
    reverse: cell.isInverse() !== 0,
  };
}

async function startGhostty({ lines, columns }: Size, reply: Reply): Promise<Emulator> {
  // The package is made for browsers.
  Object.assign(globalThis, { self: globalThis });
  const { Ghostty, CellFlags } = await import("ghostty-web");
  const wasm = readFileSync(createRequire(import.meta.url).resolve("ghostty-web/ghostty-vt.wasm"));
  const { instance } = await WebAssembly.instantiate(wasm, { env: { log: (): void => {} } });
  const toNumber = (hex: string): number => Number.parseInt(hex.slice(1), 16);
  const terminal = new Ghostty(instance).createTerminal(columns, lines, {
    fgColor: toNumber(MARKED.foreground),
    bgColor: toNumber(MARKED.background),
    palette: MARKED.palette.map(toNumber),
  });
  const toRow = (cells: GhosttyCell[], clusterAt: (x: number) => string): Row =>
    cells
      .map((cell, x) => ({
        text: cell.grapheme_len > 0 ? clusterAt(x) : String.fromCodePoint(cell.codepoint || 32),
        width: cell.width,
        foreground: unmarked(hexColor(cell.fg_r, cell.fg_g, cell.fg_b)),
        background: unmarked(hexColor(cell.bg_r, cell.bg_g, cell.bg_b)),
        bold: (cell.flags & CellFlags.BOLD) !== 0,
        italic: (cell.flags & CellFlags.ITALIC) !== 0,
        underline: (cell.flags & CellFlags.UNDERLINE) !== 0,
        reverse: (cell.flags & CellFlags.INVERSE) !== 0,
      }))
      .filter((glyph) => glyph.width !== 0);
  return {
    env: { TERM: "xterm-ghostty", COLORTERM: "truecolor" },
    async write(bytes: Uint8Array): Promise<void> {
      terminal.write(bytes);
      while (terminal.hasResponse()) reply(terminal.readResponse() ?? "");
    },
    resize: (size) => terminal.resize(size.columns, size.lines),
    async cursor(): Promise<Cursor> {
      const { y, x, visible } = terminal.getCursor();
      return { y, x, isVisible: Boolean(visible) };
    },
    read(withScrollback: boolean): Row[] {
      terminal.update();
      const history = range(0, withScrollback ? terminal.getScrollbackLength() : 0).map((y) =>
        toRow(terminal.getScrollbackLine(y) ?? [], (x) => terminal.getScrollbackGraphemeString(y, x)),
      );
      const cells = terminal.getViewport();
      const rows = range(0, terminal.rows).map((y) =>
        toRow(cells.slice(y * terminal.cols, (y + 1) * terminal.cols), (x) =>
          terminal.getGraphemeString(y, x),
        ),
      );
      return [...history, ...rows];
    },
  };
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, index) => from + index);
}
