// tputs, cursor planning and changes of style, beside ncurses' tputs, mvcur and vidputs.
import { loadEntry, set_curterm, Terminal } from "@tinfo/terminfo-db";
import { tparm } from "@tinfo/tparm";
import { tputs } from "@tinfo/tputs";
import { CursorPlanner, Pen, type Style } from "@tinfo/vid";
import { type Contestant, consume, inC, inJavaScript, printRaces, printTarget, race } from "./measure.ts";

const COUNT = 100_000;

function terminalFor(name: string): Terminal {
  return new Terminal(loadEntry(name, { env: {} }), { env: {} });
}

function sending(name: string): Contestant {
  const terminal = terminalFor(name);
  const addresses = Array.from({ length: 256 }, (_, i) =>
    tparm(terminal.entry.string("cup") ?? "", i % 50, i % 160),
  );
  return inJavaScript(COUNT, (count) => {
    let checksum = 0;
    const put = (byte: number): void => {
      checksum += byte;
    };
    set_curterm(terminal);
    for (let i = 0; i < count; i++) tputs(addresses[i & 255], 1, put);
    return checksum;
  });
}

function moving(name: string): Contestant {
  const planner = new CursorPlanner(terminalFor(name));
  return inJavaScript(COUNT, (count) => {
    let checksum = 0;
    for (let i = 0; i < count; i++) {
      const row = (i * 7) % 24;
      const column = (i * 13) % 80;
      checksum += consume(
        i & 1
          ? planner.move(row, column, (i * 5) % 23, (i * 11) % 79)
          : planner.move(row, column, (row + (i % 3)) % 24, (column + (i % 7)) % 80),
      );
    }
    return checksum;
  });
}

function styling(prepared: boolean): Contestant {
  const pen = new Pen(terminalFor("xterm-256color"));
  const styles = Array.from({ length: 64 }, (_, bits): Style => {
    const foreground = (bits >> 3) * 30 || undefined;
    const style = { bold: (bits & 1) > 0, underline: (bits & 2) > 0, reverse: (bits & 4) > 0, foreground };
    return prepared ? pen.prepare(style) : style;
  });
  return inJavaScript(COUNT, (count) => {
    let checksum = 0;
    for (let i = 0; i < count; i++)
      checksum += consume(pen.to(styles[Math.imul(i, 2654435761) >>> 26] as Style));
    return checksum;
  });
}

const races = {
  tputs: race({ tinfo: sending("xterm-256color"), ncurses: inC(COUNT, "ncurses tputs") }),
  "tputs with a delay (vt100)": race({
    tinfo: sending("vt100"),
    ncurses: inC(COUNT, "ncurses tputs", "vt100"),
  }),
  "cursor motion": race({ tinfo: moving("xterm-256color"), ncurses: inC(COUNT, "ncurses mvcur") }),
  "Pen, plain styles": race({ tinfo: styling(false), ncurses: inC(COUNT, "ncurses vidputs") }),
  "Pen, prepared styles": race({ tinfo: styling(true), ncurses: inC(COUNT, "ncurses vidputs") }),
};
printRaces(races);
for (const [work, { tinfo, ncurses }] of Object.entries(races)) {
  printTarget(`${work}, time over ncurses'`, tinfo / ncurses, "at most", 1);
}
