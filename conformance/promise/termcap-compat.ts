import assert from "node:assert/strict";
import * as termcap from "@tinfo/termcap-compat";

assert.equal(termcap.tgetent(null, "no-such-terminal"), 0);
assert.equal(termcap.tgetent(null, "vt100"), 1);
assert.deepEqual([termcap.tgetflag("am"), termcap.tgetnum("it"), termcap.tgetnum("Co")], [1, 8, -1]);

const area: termcap.Area = { buffer: new Uint8Array(4), offset: 0 };
assert.deepEqual([termcap.tgetstr("cr", area), area.offset], ["\r", 2]);

const variables: termcap.Variables = termcap.variables;
assert.deepEqual([variables.PC, variables.UP], [0, "\x1b[A$<2>"]);
variables.ospeed = 0;
const bytes: number[] = [];
termcap.tputs(termcap.tgoto(termcap.tgetstr("cm"), 9, 4), 1, (byte) => bytes.push(byte));
assert.equal(String.fromCharCode(...bytes), "\x1b[5;10H");

const code: termcap.TermcapErrorCode = "AREA_FULL";
assert.throws(
  () => termcap.tgetstr("cm", area),
  (error) => error instanceof termcap.TermcapError && error.code === code,
);
