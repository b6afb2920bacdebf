import { PassThrough } from "node:stream";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import xterm from "@xterm/headless";
import { Screen, type ScreenEvent, type ScreenOptions } from "../../src/index.ts";

/** A stand-in for an SSH channel with a tty: keys go in by `write`, and frames collect in `sent`. */
export class Channel extends PassThrough {
  rows = 4;
  columns = 20;
  isRaw = false;
  sent = "";
  readonly output = Object.defineProperties(
    {
      write: (bytes: Uint8Array) => {
        this.sent += Buffer.from(bytes).toString("latin1");
      },
      on: this.on.bind(this),
      off: this.off.bind(this),
    },
    { rows: { get: () => this.rows }, columns: { get: () => this.columns } },
  );

  setRawMode(isRaw: boolean) {
    this.isRaw = isRaw;
  }

  resize(rows: number, columns: number) {
    Object.assign(this, { rows, columns });
    this.emit("resize");
  }
}

export function connect(options?: ScreenOptions, type = "xterm") {
  const channel = new Channel();
  const terminal = new Terminal(loadEntry(type, { searchPath: [] }), { env: {} });
  return { channel, screen: new Screen(terminal, channel.output, channel, options) };
}

/** The rows of xterm.js, once it has parsed all that was written. */
export async function parsed(emulator: xterm.Terminal) {
  await new Promise<void>((resolve) => emulator.write("", resolve));
  const row = (y: number) => emulator.buffer.active.getLine(y)!.translateToString().trimEnd();
  return Array.from({ length: emulator.rows }, (_, y) => row(y));
}

/** What a terminal of 80 by 24 makes of a byte string. */
export function shownBy(bytes: string) {
  const emulator = new xterm.Terminal({ allowProposedApi: true });
  emulator.write(Buffer.from(bytes, "latin1"));
  return parsed(emulator);
}

/** Reads until nothing more has come. */
export async function unreadNames(screen: Screen<ScreenEvent>) {
  const names = [];
  for (let event = await screen.getch({ timeout: 0 }); event; event = await screen.getch({ timeout: 0 })) {
    names.push(event.name);
  }
  return names;
}
