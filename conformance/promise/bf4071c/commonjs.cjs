const assert = require("node:assert/strict");
const cli = require("@tinfo/cli");
const curses = require("@tinfo/curses");
const inline = require("@tinfo/inline");
const input = require("@tinfo/input");
const probe = require("@tinfo/probe");
const termcap = require("@tinfo/termcap-compat");
const terminfo = require("@tinfo/terminfo-db");
const source = require("@tinfo/terminfo-source");
const text = require("@tinfo/text");
const tparm = require("@tinfo/tparm");
const tputs = require("@tinfo/tputs");
const vid = require("@tinfo/vid");

async function main() {
  /** @type {import("@tinfo/terminfo-db").Entry} */
  const entry = terminfo.loadEntry("vt100");
  assert.equal(tputs.stripPadding(tparm.tparm(entry.string("cup") ?? "", 4, 9)), "\x1b[5;10H");
  assert.equal(source.compileSource("tiny|a small one,\n\tcols#40,\n")[0]?.number("cols"), 40);
  assert.equal(text.textWidth(vid.parseAnsi(inline.style.bold("世界"))), 4);
  assert.equal(new input.Decoder(entry).push("\x1bOA")[0]?.name, "up");
  // @ts-expect-error The types are not `any`.
  assert.throws(() => text.wrap("a", "b"), text.TextError);

  const output = { write() {} };
  const silent = { onData: () => ({ dispose() {} }) };
  assert.equal(
    (await probe.probe(new terminfo.Terminal(entry), output, silent, { timeout: 1 })).status,
    "silent",
  );
  const screen = await curses.openScreen({ output, lines: 1, columns: 10 });
  screen.stdscr.addstr("hello");
  screen.stdscr.refresh();
  assert.deepEqual(screen.snapshot(), ["hello"]);
  await screen.close();
  const io = { env: {}, stdin: [], stdout: output, stderr: output, stty: () => undefined };
  assert.equal(await cli.main(["tput", "-T", "vt100", "hc"], io), 1);

  // A process that mixes require and import has one cur_term.
  termcap.tgetent(null, "vt52");
  assert.equal((await import("@tinfo/terminfo-db")).cur_term?.entry.name, "vt52");
}

// A promise that never settles must not pass.
process.exitCode = 1;
main().then(() => {
  process.exitCode = 0;
});
