// Probes its terminal in the middle of a full, coloured line, and saves what it learnt: probed.mjs FILE DELAY TERM...
// An empty TERM is the terminal's own. With a DELAY, the link takes that many milliseconds there and back, delivers
// replies a byte at a time, and holds the first request until a key has been typed. A TERM that ends in + measures emoji too,
// and one that ends in - measures nothing.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import { probe } from "@tinfo/probe";
import { loadEntry, Terminal } from "@tinfo/terminfo-db";

const [file = "", delay, ...names] = process.argv.slice(2);
const { stdin, stdout } = process;
const modes = () => execFileSync("stty", ["-g"], { stdio: [0, "pipe", 2], encoding: "utf8" });

function slowLink() {
  const input = new PassThrough();
  const later = (/** @type {() => void} */ step) => setTimeout(step, Number(delay) / 2);
  stdin.setRawMode(true);
  stdin.on("data", (chunk) => {
    for (const byte of chunk) later(() => input.write(Uint8Array.of(byte)));
  });
  const typed = once(stdin, "data");
  const write = (/** @type {Uint8Array} */ bytes) => typed.then(() => later(() => stdout.write(bytes)));
  return { input, output: { write } };
}

const { input, output } = Number(delay) ? slowLink() : { input: stdin, output: stdout };
const results = [];
stdout.write("history\n");
for (const name of names) {
  const measureEmoji = name.endsWith("+");
  const options = { timeout: 60_000, measureEmoji, measureAmbiguous: !name.endsWith("-") };
  const terminal = new Terminal(loadEntry(name.replace(/[+-]$/, "") || undefined, { fallback: true }), {
    fd: 1,
  });
  const before = modes();
  let rounds = 0;
  let hasSwitched = false;
  const write = (/** @type {Uint8Array} */ bytes) => {
    rounds++;
    hasSwitched ||= Buffer.from(bytes).includes("?1049h");
    output.write(bytes);
  };
  stdout.write(`\x1b[31m${"AAAA BBBB CCCC ".padEnd(80, "=")}\r\x1b[14C\x1b7\r\x1b[4C`);
  const { entry, ...result } = await probe(terminal, { write }, input, options);
  // One mark shows the cursor and its colour, and the other the saved cursor, which the alternate screen overwrites.
  stdout.write(`!${hasSwitched ? "\x1b[9C" : "\x1b8"}?\x1b[m\n`);
  const typed = String(input.read() ?? "");
  results.push({
    ...result,
    capabilities: entry.capabilities(),
    rounds,
    hasSwitched,
    typed,
    keptModes: modes() === before,
  });
}
writeFileSync(file, JSON.stringify(results));
// Without a slow link, the process has to end by itself.
if (Number(delay)) process.exit();
