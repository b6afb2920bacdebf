import assert from "node:assert/strict";
import { stripPadding } from "@tinfo/tputs";
import { Pen, parseAnsi } from "@tinfo/vid";
import { type Target, terminalOf, XTERM } from "../target.ts";

const SAMPLES = [
  "\x1b[1;31mred\x1b[m \x1b[38;5;208;48;2;1;2;3mdeep\x1b[39;49m\r\n\tplain",
  "\x1b[4:3;58:2::1:2:3mcurly\x9b38:5:9;21m\x1b[>4;1m\x1b[2J\x1b[5;5H",
  "\x1b]8;id=1;https://example.com/é $<5>\x1b\\link\x1b]8;;\x07 \x9d8;;file:///a\x9cother",
  "\x1b]52;c;aGk=\x07\x1bP+q436f\x1b\\\x1b_Gi=1\x1b\\\x1b(0\x1bc\x0e\b\x18",
];

/** Whatever came in, the spans sent through a Pen hold nothing but text, SGR and links, and read back the same. */
function parseAndSend(text: string): void {
  const pen = new Pen(terminalOf(XTERM));
  const spans = parseAnsi(text);
  for (const span of spans) assert.match(span.text, /^[\t\n\P{Cc}]+$/u);
  const sent = spans.map((span) => {
    const change = pen.to(span.style);
    assert.match(change, /^(\x1b\[[\d;]*m)*(\x1b\]8;;[!-~]*\x1b\\)?$/);
    assert.equal(stripPadding(change), change);
    return change + span.text;
  });
  const textOf = (all: typeof spans): string => all.map((span) => span.text).join("");
  assert.equal(textOf(parseAnsi(sent.join(""))), textOf(spans));
}

export const targets: Record<string, Target> = {
  ansi: { samples: () => SAMPLES, run: parseAndSend, cases: 3000 },
};
