// xterm.js has am, xenl, bce and msgr, and would forgive a refresh that counted on them where an entry lacks them.
// It has no options for these, so this reaches into it.
import type { Entry } from "@tinfo/terminfo-db";
import type { Terminal } from "@xterm/headless";

interface Attributes {
  fg: number;
  bg: number;
}

interface InputHandler {
  print(codes: Uint32Array, start: number, end: number): void;
  nextLine(): void;
  _eraseAttrData(): Attributes;
  readonly _curAttrData: Attributes;
}

/** The bits of `fg` that hold reverse, bold, underline and the like. */
const FLAGS = 0xfc000000;

/** Makes an emulator behave as the entry's flags say. */
export function imitate(emulator: Terminal, entry: Entry): void {
  const handler = (emulator as unknown as { _core: { _inputHandler: InputHandler } })._core._inputHandler;
  if (!entry.flag("am")) emulator.write("\x1b[?7l");
  else if (!entry.flag("xenl")) wrapAtOnce(emulator, handler);
  if (!entry.flag("bce")) {
    const plain = handler._eraseAttrData();
    handler._eraseAttrData = (): Attributes => plain;
  }
  if (!entry.flag("msgr")) {
    for (const final of "ABCDGHd") {
      // A handler that returns true swallows the move.
      emulator.parser.registerCsiHandler({ final }, () => (handler._curAttrData.fg & FLAGS) !== 0);
    }
  }
}

function wrapAtOnce(emulator: Terminal, handler: InputHandler): void {
  const print = handler.print.bind(handler);
  handler.print = (codes: Uint32Array, start: number, end: number): void => {
    for (let index = start; index < end; index++) {
      print(codes, index, index + 1);
      if (emulator.buffer.active.cursorX >= emulator.cols && emulator.modes.wraparoundMode)
        handler.nextLine();
    }
  };
}

/** The columns that a code point takes, and whether it goes into the cell before it, which then has that many. */
export type Widths = (code: number, previous: number) => [columns: number, joins: boolean];

export function imitateWidths(emulator: Terminal, widths: Widths): void {
  let previous = 0;
  emulator.unicode.register({
    version: "imitated",
    wcwidth: (code: number) => widths(code, 0)[0] as 0 | 1 | 2,
    charProperties: (code: number): number => {
      const [columns, joins] = widths(code, previous);
      previous = code;
      return (columns << 1) | Number(joins);
    },
  });
  emulator.unicode.activeVersion = "imitated";
}
