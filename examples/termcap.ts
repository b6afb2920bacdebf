// A termcap program as it would be written in C: it clears the screen and draws a diagonal in standout.
// Run: npx tsx examples/termcap.ts
import { tgetent, tgetnum, tgetstr, tgoto, tputs } from "@tinfo/termcap-compat";

const name = process.env.TERM || "vt100";
if (tgetent(null, name) !== 1 || !tgetstr("cm")) {
  console.log(`${JSON.stringify(name)} is unknown or cannot address the cursor, so this is for a vt100.`);
  tgetent(null, "vt100");
}

const bytes: number[] = [];
const put = (capability: string | null, affected = 1): number =>
  tputs(capability, affected, (byte) => bytes.push(byte));

const WORD = "termcap";
put(tgetstr("cl"), tgetnum("li"));
put(tgetstr("so"));
for (let row = 0; row < WORD.length; row++) {
  // The column comes first.
  put(tgoto(tgetstr("cm"), 2 * row, row));
  bytes.push(WORD.charCodeAt(row));
}
put(tgetstr("se"));
put(tgoto(tgetstr("cm"), 0, WORD.length + 1));

process.stdout.write(Uint8Array.from(bytes));
console.log(`${tgetnum("co")} columns, ${tgetnum("li")} lines, ${Math.max(tgetnum("Co"), 0)} colours`);
