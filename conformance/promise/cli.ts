import assert from "node:assert/strict";
import { type Io, main } from "@tinfo/cli";

async function tinfo(command: string, input = ""): Promise<string> {
  let printed = "";
  const output = { write: (bytes: Uint8Array): string => (printed += String.fromCharCode(...bytes)) };
  const io: Io = {
    env: { TERM: "xterm-256color", TERMINFO: "tree", LANG: "C.UTF-8" },
    stdin: [new TextEncoder().encode(input)],
    stdout: output,
    stderr: output,
    stty: () => undefined,
  };
  const status: number = await main(command.split(" "), io);
  assert.equal(status, 0, `tinfo ${command}: ${printed}`);
  return printed;
}

assert.equal(await tinfo("tput colors"), "256\n");
assert.equal(await tinfo("tput -T vt52 cup 4 9"), "\x1bY$)");
assert.equal(await tinfo("tput -S", "bold\ncup 0 0\n"), "\x1b[1m\x1b[1;1H");

const source = "tiny|a small terminal,\n\tam, Tc,\n\tcols#40,\n";
await tinfo("tic -c -x -", source);
await tinfo("tic -x -s -e tiny -o tree -", source);
await tinfo("tic -x -o own.db -", source);
assert.equal(await tinfo("infocmp -x -q -w 60 -A own.db tiny"), source);
assert.equal(await tinfo("infocmp -0 -q tiny"), "tiny|a small terminal,am,cols#40,\n");
assert.match(await tinfo("infocmp -1 -L tiny"), /^\tcolumns#40,$/m);
assert.match(await tinfo("infocmp -d -B own.db vt100 tiny"), /cols: 80, 40/);
assert.match(await tinfo("infocmp -c vt100 tiny"), /am= T/);
assert.match(await tinfo("infocmp -0 -q -Q2 tiny"), /^b64:/);
assert.deepEqual(JSON.parse(await tinfo("infocmp --json tiny")).numbers, { cols: 40 });
assert.match(await tinfo("toe -h tree"), /^tiny\s+a small terminal$/m);
assert.match(await tinfo("toe -a"), /^vt100\s/m);
assert.match(await tinfo("captoinfo -1 -x -", "old|an old one:co#72:\n"), /^\tcols#72,$/m);
assert.match(await tinfo("show"), /xterm-256color/);
assert.match(await tinfo("doctor"), /xterm-256color/);
assert.match(await tinfo("--version"), /\d+\.\d+\.\d+/);
