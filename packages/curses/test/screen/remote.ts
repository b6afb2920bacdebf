import { PassThrough } from "node:stream";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { Screen, type ScreenOptions } from "../../src/index.ts";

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
