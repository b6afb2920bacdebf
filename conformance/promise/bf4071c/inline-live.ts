import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { PassThrough } from "node:stream";
import { InlineError, type Live, type LiveOptions, live, type ReadKeyOptions, readKey } from "@tinfo/inline";
import { emulate, shows, styleAt } from "./emulator.ts";

const emulator = emulate(4, 20);
const output = { isTTY: true, rows: 4, columns: 20, write: (bytes: Uint8Array) => emulator.write(bytes) };
const options: LiveOptions = { output, frameRate: Number.POSITIVE_INFINITY };

emulator.write("$ build\n");
const progress: Live = live(options);
progress.update("Building", 1, "of 2\n\x1b[1;32mcore\x1b[m");
await shows(emulator, ["$ build", "Building 1 of 2", "core"]);
assert.equal(styleAt(emulator, 2, 0), "bold fg=2");
progress.log("built", "core");
progress.update("a line that is longer than the screen");
await shows(emulator, ["$ build", "built core", "a line that is longe", "r than the screen"]);

// Several are stacked, and one that is done moves above the rest.
progress.update("first");
const second = live(options);
second.update("second");
await shows(emulator, ["$ build", "built core", "first", "second"]);
second.done();
await shows(emulator, ["$ build", "built core", "second", "first"]);

// All of a tall text stays.
progress.update("1\n2\n3\n4\n5\n6");
progress.done();
emulator.write("$");
await shows(emulator, ["$ build", "built core", "second", "1", "2", "3", "4", "5", "6", "$"]);

const pipe = new PassThrough();
const quiet = live({ output: pipe });
quiet.update("one");
quiet.log("logged");
quiet.update("\x1b[31mtwo\x1b[m");
quiet.done();
assert.equal(String(pipe.read()), "logged\ntwo\n");

assert.throws(
  () => live({ frameRate: -1 }),
  (error) => error instanceof InlineError && error.code === "INVALID_ARGUMENT",
);

const input = new PassThrough();
const asking: ReadKeyOptions = { prompt: "Overwrite? ", input, output: pipe, signalKeys: false };
input.write("y");
assert.equal((await readKey(asking))?.name, "y");
assert.equal(String(pipe.read()).trimEnd(), "Overwrite? y");
assert.equal(await readKey({ ...asking, timeout: 10 }), undefined);
input.end();
assert.equal(await readKey(asking), undefined);

// A line of a pipe is one answer.
const asker = `import { readKey } from "@tinfo/inline";
  for (let count = 0; count < 3; count++) console.log((await readKey({ input: process.stdin }))?.name);`;
const answers = execFileSync(process.execPath, ["--input-type=module", "-e", asker], {
  cwd: import.meta.dirname,
  input: "yes\nno\n",
  encoding: "utf8",
});
assert.equal(answers, "y\nn\nundefined\n");
