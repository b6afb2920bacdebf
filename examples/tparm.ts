// tparm on its own, with no database: three of xterm's formats, expanded and shown with ESC as \E.
// Run: npx tsx examples/tparm.ts
import { compile, TparmError, tparm } from "@tinfo/tparm";

const CURSOR_ADDRESS = "\x1b[%i%p1%d;%p2%dH";
const SET_FOREGROUND = "\x1b[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m";
const SET_CURSOR_COLOUR = "\x1b]12;%p1%s\x07";

function show(label: string, bytes: string): void {
  console.log(label.padEnd(20), bytes.replaceAll("\x1b", "\\E").replaceAll("\x07", "^G"));
}

show("row 4, column 9", tparm(CURSOR_ADDRESS, 4, 9));
show("an orange cursor", tparm(SET_CURSOR_COLOUR, "orange"));

// For a format in constant use, compile it once and keep the function.
const setForeground = compile(SET_FOREGROUND);
for (const colour of [1, 12, 208]) show(`colour ${colour}`, setForeground(colour));

try {
  setForeground("red");
} catch (error) {
  if (!(error instanceof TparmError)) throw error;
  show(error.code, error.message);
}
