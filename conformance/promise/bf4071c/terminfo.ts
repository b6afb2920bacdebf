// What tparm, tputs and terminfo-source gained.
import assert from "node:assert/strict";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { compileSource, formatTermcap, resolveSource, type TermcapOptions } from "@tinfo/terminfo-source";
import { tiparm_s, tiscan_s } from "@tinfo/tparm";
import { Writer } from "@tinfo/tputs";

const format = "%p1%d=%p2%s";
assert.deepEqual([tiparm_s(2, 0b10, format, 1, "help"), tiparm_s(2, 0b00, format, 1, 2)], ["1=help", null]);
const [count, mask] = [{ value: 0 }, { value: 0 }];
assert.deepEqual([tiscan_s(count, mask, format), count.value, mask.value], [0, 2, 2]);
assert.equal(tiscan_s(count, mask, undefined), -1);

const vt100 = loadEntry("vt100");
const sent: number[] = [];
new Writer(new Terminal(vt100), { write: (bytes: Uint8Array) => sent.push(...bytes) })
  .bytes(Uint8Array.of(0, 255))
  .flush();
assert.deepEqual(sent, [0, 255]);

const options: TermcapOptions = { bsdOnly: true, fit: true };
assert.ok(formatTermcap(vt100, options).includes(":cm=5\\E[%i%d;%dH:"));

const source = "base|a parent,\n\tcols#40, .bel=^G,\nchild|a child,\n\tam, use=base,\n";
const child = resolveSource(source).entries[1];
assert.ok(child);
assert.deepEqual(child.uses, []);
assert.match(formatTermcap(child), /:co#40:/);
assert.equal(compileSource(source, { commented: true })[0]?.string(".bel"), "\x07");
const termcap = "old|an old one:co#72:\n";
assert.deepEqual(
  [true, false].map((defaults) => compileSource(termcap, { defaults })[0]?.string("cr")),
  ["\r", undefined],
);
