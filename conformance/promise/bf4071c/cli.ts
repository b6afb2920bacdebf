import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { type Io, main } from "@tinfo/cli";
import { emulate } from "./emulator.ts";

const stty: string[] = [];

/** Gives the exit code, standard output and standard error. */
async function run(command: string, input = "", more: Partial<Io> = {}): Promise<[number, string, string]> {
  let [stdout, stderr] = ["", ""];
  const status = await main(command.split(" "), {
    env: { TERM: "xterm-256color", TERMINFO: "tree", LANG: "C.UTF-8" },
    stdin: [new TextEncoder().encode(input)],
    stdout: { write: (bytes: Uint8Array) => (stdout += String.fromCharCode(...bytes)) },
    stderr: { write: (bytes: Uint8Array) => (stderr += String.fromCharCode(...bytes)) },
    stty(args) {
      stty.push(...args);
      return "";
    },
    ...more,
  });
  return [status, stdout, stderr];
}

async function tinfo(command: string, input = "", more: Partial<Io> = {}): Promise<string> {
  const [status, stdout, stderr] = await run(command, input, more);
  assert.equal(status, 0, `tinfo ${command}: ${stderr}`);
  return stdout;
}

const source = `base|a parent,
\tcols#40,
\tclear=<clear>, rs1=<reset>, E3=<scrollback>,
child|a child,
\tam,
\t.bel=^G, use=base,
`;
await tinfo("tic -x -o tree -", source);

assert.equal(await tinfo("clear -T base"), "<clear><scrollback>");
assert.equal(await tinfo("clear -x -T base"), "<clear>");
assert.equal((await run("clear -T no-such-terminal"))[0], 1);
assert.match((await run("reset base"))[2], /<reset>/);
assert.ok(stty.includes("sane"));
assert.doesNotMatch((await run("reset -I -Q base"))[2], /<reset>/);
assert.equal(await tinfo("reset -q base"), "base\n");
assert.equal(await tinfo("tput bold 1"), "\x1b[1m");
for (const command of ["tput", "tic", "infocmp"])
  assert.match(await tinfo(`${command} -V`), /^tinfo \d+\.\d+\.\d+/);

assert.match(await tinfo("tic -D"), /^\S*tree$/m);
assert.match(await tinfo("infocmp -D"), /^\S*tree$/m);
assert.match(await tinfo("tic -I -1 -", source), /^\tuse=base,$/m);
assert.match(await tinfo("tic -C -", source), /:tc=base:/);
assert.match(await tinfo("tic -CrT0 -", source), /^child\|a child:am:.*co#40:/m);
await tinfo("tic -a -o commented -", source);
assert.match(await tinfo("infocmp -a -1 -A commented child"), /^\t\.bel=\^G,$/m);
assert.match(await tinfo("infocmp -C vt100"), /:cm=5\\E\[%i%d;%dH:/);
assert.match(await tinfo("infocmp -I -1 base"), /^\tcols#40,$/m);
assert.equal(await tinfo("infocmp -u -0 -q child base"), "child|a child,am,use=base,\n");
writeFileSync("source.ti", source);
assert.match(await tinfo("infotocap source.ti"), /:co#40:/);
assert.match(await tinfo("captoinfo -1 -", "old|an old one:co#72:\n"), /^\tcr=\\r,$/m);
assert.doesNotMatch(await tinfo("captoinfo -N -1 -", "old|an old one:co#72:\n"), /cr=/);

assert.match(await tinfo("show --no-probe vt100"), /vt100/);
assert.match(await tinfo("doctor --no-probe"), /xterm-256color/);

// The terminal is asked, and its answers are installed.
const emulator = emulate(24, 80);
const asking: Partial<Io> = { openTerminal: async () => ({ input: emulator, output: emulator, close() {} }) };
await tinfo("tic -x -", await tinfo("probe --name desk --timeout 20000", "", asking));
assert.equal(await tinfo("tput -T desk BE"), "\x1b[?2004h");
const { status, entry } = JSON.parse(await tinfo("probe --json --timeout 20000", "", asking));
assert.deepEqual([status, entry.numbers.colors], ["answered", 256]);
assert.deepEqual((await run("probe")).slice(0, 2), [1, ""]);
