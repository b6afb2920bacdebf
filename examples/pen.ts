// The same styles on your terminal, and the bytes that a Pen chooses for them on others.
// Run: npx tsx examples/pen.ts, and again with COLORTERM=truecolor or NO_COLOR=1
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { stripPadding, Writer } from "@tinfo/tputs";
import { Pen, rgb, type Style } from "@tinfo/vid";

const warning: Style = { bold: true, foreground: "#ff8700" };
const SAMPLES: [text: string, style: Style][] = [
  ["warning", warning],
  ["no longer bold", { ...warning, bold: false }],
  ["misspelt", { underline: "curly", underlineColor: "red" }],
  ["selected", { foreground: "black", background: 153 }],
  ["plain", {}],
];

const terminal = new Terminal(loadEntry(undefined, { fallback: true }), { fd: 1 });
const pen = new Pen(terminal);
const writer = new Writer(terminal, process.stdout);

writer.text(`${terminal.entry.name}, with ${pen.colors} colours:\n`);
for (const [text, style] of SAMPLES)
  writer.capability(pen.to(style)).text(text).capability(pen.to({})).text("  ");
writer.text("\n");
for (let step = 0; step <= 60; step++) {
  writer.capability(pen.to({ background: rgb(255 - 4 * step, 4 * step, 128) })).text(" ");
}
writer.capability(pen.to({})).text("\n");

for (const name of ["vte-256color", "xterm-direct", "xterm", "vt100"]) {
  // Each terminal has its own environment, as each SSH client would.
  const other = new Pen(new Terminal(loadEntry(name), { env: {} }));
  writer.text(`\n${name}\n`);
  // Writer.text shows control characters, where Writer.capability would send them.
  for (const [text, style] of SAMPLES) writer.text(`  ${text.padEnd(16)}${stripPadding(other.to(style))}\n`);
}
writer.flush();
