import assert from "node:assert/strict";
import { PassThrough } from "node:stream";
import {
  type Finding,
  type Input,
  ProbeError,
  type ProbeOptions,
  type ProbeResult,
  probe,
} from "@tinfo/probe";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { emulate, rowsOf } from "./emulator.ts";

const claimed = new Terminal(loadEntry("xterm-256color"), { env: {} });
const patient: ProbeOptions = { timeout: 20_000 };

// xterm.js is both output and input. It has bracketed paste, and it has no reports of light and dark.
const emulator = emulate();
emulator.write("$ ");
const input: Input = emulator;
const result: ProbeResult = await probe(claimed, emulator, input, patient);
assert.deepEqual([result.status, result.unread.length, result.owedPositions], ["answered", 0, 0]);
const paste: Finding | undefined = result.findings.find(({ capability }) => capability === "BE");
assert.deepEqual([paste?.supported, paste?.basis], [true, "reply"]);
assert.deepEqual([result.entry.string("BE"), result.entry.string("Enscheme")], ["\x1b[?2004h", undefined]);
assert.equal(new Terminal(result.entry).entry.number("colors"), 256);
assert.deepEqual([await rowsOf(emulator), emulator.buffer.active.cursorX], [["$"], 2]);

// A terminal that gives its name and its background.
const replies = new PassThrough();
const ANSWERS: Record<string, string> = {
  "[>": "\x1bP>|kitty(0.26.5)\x1b\\",
  "]11;?": "\x1b]11;rgb:ffff/ffff/eeee\x1b\\",
  "[c": "\x1b[?62;c",
};
function answer(bytes: Uint8Array): void {
  for (const [, request = ""] of String.fromCharCode(...bytes).matchAll(/\x1b(\[>(?=0?q)|\]11;\?|\[c)/g))
    replies.write(ANSWERS[request]);
}
const { name, version, background, scheme } = await probe(claimed, { write: answer }, replies, patient);
assert.deepEqual([name, version, background, scheme], ["kitty", "0.26.5", "#ffffee", "light"]);

// Keys that are typed meanwhile go back into the stream.
const keys = new PassThrough();
keys.write("ls");
assert.equal((await probe(claimed, { write() {} }, keys, { timeout: 50 })).status, "silent");
assert.equal(String(keys.read()), "ls");

const dumb = new Terminal(loadEntry("dumb"), { env: {} });
assert.equal((await probe(dumb, { write: () => assert.fail("It was asked.") }, keys)).status, "skipped");

await assert.rejects(
  probe(claimed, emulator, emulator, { timeout: -1 }),
  (error) => error instanceof ProbeError && error.code === "INVALID_ARGUMENT",
);
