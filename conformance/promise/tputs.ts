import assert from "node:assert/strict";
import { createEntry, OK, set_curterm, Terminal } from "@tinfo/terminfo-db";
import * as padding from "@tinfo/tputs";

// At 9,600 bits a second, 10 ms take ten characters of nine bits.
const terminal = new Terminal(createEntry("slow|a slow one", { pb: 300 }), { baudRate: 9600, env: {} });
const padded = `X${"\0".repeat(10)}`;

let sent = "";
const output: padding.Output = { write: (bytes) => (sent += String.fromCharCode(...bytes)), columns: 80 };
const writer = new padding.Writer(terminal, output);
writer.capability("X$<5*>", 2).capability(undefined).text("é\x1b").bytes("\xff").flush();
await writer.text("!").flushAsync();
assert.equal(sent, `${padded}\xc3\xa9^[\xff!`);
assert.equal(writer.terminal, terminal);

assert.equal(padding.stripPadding("X$<10>"), "X");
assert.equal(padding.paddedLength(terminal, "X$<10>"), padded.length);
const line: padding.LineSettings = { baudRate: 9600, padCharacter: 42 };
assert.equal(padding.resolvePadding(terminal, "X$<10>", 1, line).join(""), "X**********");

set_curterm(terminal);
const bytes: number[] = [];
assert.equal(
  padding.tputs("X$<10>", 1, (byte) => bytes.push(byte)),
  OK,
);
assert.equal(String.fromCharCode(...bytes), padded);
assert.deepEqual([padding.putp(""), padding.putp(null)], [OK, -1]);

const code: padding.TputsErrorCode = "NOT_BYTES";
assert.throws(
  () => writer.bytes("世"),
  (error) => error instanceof padding.TputsError && error.code === code,
);
