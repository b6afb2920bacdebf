// Terminals with a window. Each gets an X server to itself, so that no other can take its keyboard focus.
import { rmSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { text as readAll } from "node:stream/consumers";
import type { Cursor, Driver, Launch, Launcher } from "./driver.ts";
import { MARKED, parseDump, type Row } from "./dump.ts";
import { type Environment, outputOf, readIfThere, until } from "./processes.ts";
import type { Size, Tty } from "./tty.ts";
import { takeXhtmlDump, withStyles } from "./xterm-styles.ts";

const FONT = "DejaVu Sans Mono";

export const xterm: Launcher = async (launch) => {
  const resources = [
    `printerCommand: ${printerCommand(launch)}`,
    "printAttributes: 0",
    "printerAutoClose: true",
    "saveLines: 2000",
    "boldColors: false",
    `foreground: ${MARKED.foreground}`,
    `background: ${MARKED.background}`,
    ...MARKED.palette.map((color, index) => `color${index}: ${color}`),
  ].flatMap((resource) => ["-xrm", `XTerm*${resource}`]);
  const options = ["-u8", "-fa", FONT, "-fs", "8", "-geometry", geometry(launch), ...resources];
  const command = ["env", "-C", launch.folder, "xterm", ...options, ...launch.args, "-e", launch.program];
  const window = await openWindow(launch, command);
  return window.driver(async (withScrollback) => {
    if (withScrollback) return print(launch, "\x1b[?11i");
    const rows = await print(launch, "\x1b[10i\x1b[i");
    return withStyles(rows, takeXhtmlDump(launch.folder));
  });
};

export const urxvt: Launcher = async (launch) => {
  const options = ["-fn", `xft:${FONT}:size=8`, "-geometry", geometry(launch), "+sb"];
  const printer = ["-xrm", `URxvt.print-pipe: ${printerCommand(launch)}`];
  const window = await openWindow(launch, [
    "urxvt",
    ...options,
    ...printer,
    ...launch.args,
    "-e",
    launch.program,
  ]);
  return window.driver(screenOnly(() => print(launch, "\x1b[i")));
};

export const kitty: Launcher = async (launch) => {
  const socket = join(launch.folder, "kitty");
  const settings = [
    "allow_remote_control=socket-only",
    "remember_window_size=no",
    `initial_window_width=${launch.size.columns}c`,
    `initial_window_height=${launch.size.lines}c`,
    "font_size=6",
    // Painting without a GPU is slow, and nobody looks.
    "repaint_delay=500",
    "cursor_blink_interval=0",
  ].flatMap((setting) => ["-o", setting]);
  const options = ["--config", "NONE", "--listen-on", `unix:${socket}`, ...settings];
  const window = await openWindow(launch, ["kitty", ...options, ...launch.args, launch.program]);
  const driver = window.driver(async (withScrollback) => {
    const payload = { extent: withScrollback ? "all" : "screen", ansi: true, wrap_markers: true };
    return parseDump((await askKitty(socket, payload)).data);
  });
  return {
    ...driver,
    copy: async () => (await askKitty(socket, { extent: "all" })).data,
    async cursor(): Promise<Cursor> {
      const { data } = await askKitty(socket, { extent: "screen", cursor: true });
      const [, mode, row, column] = /\x1b\[\?25([hl])\x1b\[(\d+);(\d+)H/.exec(data) ?? [];
      return { y: Number(row) - 1, x: Number(column) - 1, isVisible: mode === "h" };
    },
    hasTitle: async (title) => (await askKitty(socket, { match: `title:${title}`, extent: "selection" })).ok,
  };
};

export const alacritty: Launcher = (launch) => {
  const { lines, columns } = launch.size;
  const settings = [
    "font.size=8",
    `window.dimensions.lines=${lines}`,
    `window.dimensions.columns=${columns}`,
  ];
  return readBySelecting(launch, ["alacritty", ...settings.flatMap((setting) => ["-o", setting])]);
};

export const st: Launcher = (launch) =>
  readBySelecting(launch, ["stterm", "-f", `${FONT}:size=8`, "-g", geometry(launch)]);

export const putty: Launcher = (launch) =>
  readBySelecting(launch, ["pterm", "-fn", `client:${FONT} 8`, "-geometry", geometry(launch), "+sb"]);

export const vte: Launcher = (launch) => {
  const { lines, columns } = launch.size;
  return readBySelecting(launch, ["sakura", "-f", `${FONT} 8`, "-r", String(lines), "-c", String(columns)]);
};

async function readBySelecting(launch: Launch, command: string[]): Promise<Driver> {
  const window = await openWindow(launch, [...command, ...launch.args, "-e", launch.program]);
  return window.driver(screenOnly(() => window.select()));
}

function screenOnly(read: () => Promise<Row[]>): Driver["read"] {
  return (withScrollback) => {
    if (withScrollback) throw new Error("This terminal's scrollback cannot be read.");
    return read();
  };
}

function geometry({ size }: Launch): string {
  return `${size.columns}x${size.lines}+0+0`;
}

function printerCommand({ folder }: Launch): string {
  const [partial, whole] = [join(folder, "printing"), join(folder, "printed")];
  return `cat > ${partial} && echo end >> ${partial} && mv ${partial} ${whole}`;
}

/** Has the terminal print its screen, with a "media copy" sequence. */
async function print(launch: Launch, sequence: string): Promise<Row[]> {
  const file = join(launch.folder, "printed");
  await (await launch.tty()).write(sequence);
  const dump = await until("the terminal to print its screen", () => readIfThere(file));
  rmSync(file);
  return parseDump(dump.replace(/end\n$/, ""));
}

/** What `kitty @ get-text` sends, without the time that it takes to start. */
async function askKitty(socket: string, payload: object): Promise<{ ok: boolean; data: string }> {
  const connection = connect(socket);
  connection.end(`\x1bP@kitty-cmd${JSON.stringify({ cmd: "get-text", version: [0, 26, 0], payload })}\x1b\\`);
  return JSON.parse((await readAll(connection)).slice("\x1bP@kitty-cmd".length, -2));
}

async function openWindow(launch: Launch, command: string[]): Promise<XWindow> {
  const { processes } = launch;
  const xvfb = ["Xvfb", "-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp", "-noreset"];
  let display = "";
  processes.start(xvfb, launch.env, ["ignore", "pipe", "pipe"]).stdout?.on("data", (text: Buffer): void => {
    display += text;
  });
  await until("Xvfb to start", () => {
    processes.assertAlive();
    return display.endsWith("\n");
  });
  const env = { ...launch.env, DISPLAY: `:${display.trim()}`, LIBGL_ALWAYS_SOFTWARE: "1", NO_AT_BRIDGE: "1" };
  processes.start(command, env);
  const tty = await launch.tty();
  const id = await until("a window", async () => {
    const search = ["search", "--onlyvisible", "--maxdepth", "1", "--class", "."];
    return (await outputOf(env, "xdotool", ...search).catch(() => "")).trim().split("\n").at(-1);
  });
  const window = new XWindow(id, env, tty);
  await window.focus();
  return window;
}

class XWindow {
  readonly #tty: Tty;
  readonly #id: string;
  readonly #env: Environment;

  constructor(id: string, env: Environment, tty: Tty) {
    this.#id = id;
    this.#env = env;
    this.#tty = tty;
  }

  driver(read: Driver["read"]): Driver {
    return {
      read,
      hasTitle: (title) => this.#hasTitle(title),
      press: async (keys) => void (await this.#xdotool("key", ...keys)),
      type: async (text) => void (await this.#xdotool("type", "--", text.replaceAll("\n", "\r"))),
      resize: (size) => this.#resize(size),
    };
  }

  async focus(): Promise<void> {
    await this.#xdotool("windowmove", this.#id, 0, 0, "mousemove", 20, 20, "windowfocus", this.#id);
    await this.#settle();
  }

  /** Drags the mouse over the window, and reads the selection. The program must not be taking the mouse. */
  async select(): Promise<Row[]> {
    const [width, height] = await this.#pixels();
    await this.#xdotool(
      "mousemove",
      3,
      3,
      "mousedown",
      1,
      "mousemove",
      50,
      50,
      "mousemove",
      width - 2,
      height - 3,
      "mouseup",
      1,
    );
    await this.#settle();
    return parseDump(await outputOf(this.#env, "xclip", "-o").catch(() => ""));
  }

  async #settle(): Promise<void> {
    const title = await this.#tty.sendMarker();
    await until("the terminal to read its input", () => this.#hasTitle(title));
  }

  async #hasTitle(title: string): Promise<boolean> {
    return (await this.#xdotool("getwindowname", this.#id)).includes(title);
  }

  async #resize(wanted: Size): Promise<void> {
    const [width, height] = await this.#pixels();
    const { lines, columns } = await this.#tty.size();
    // Borders are thinner than a pixel for each cell, so rounding down gives a cell's size.
    const newWidth = width + (wanted.columns - columns) * Math.floor(width / columns);
    const newHeight = height + (wanted.lines - lines) * Math.floor(height / lines);
    await this.#xdotool("windowsize", this.#id, newWidth, newHeight);
  }

  async #pixels(): Promise<[width: number, height: number]> {
    const [, width, height] = /(\d+)x(\d+)/.exec(await this.#xdotool("getwindowgeometry", this.#id)) ?? [];
    return [Number(width), Number(height)];
  }

  #xdotool(...args: (string | number)[]): Promise<string> {
    return outputOf(this.#env, "xdotool", ...args.map(String));
  }
}
