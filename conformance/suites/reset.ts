// `tinfo clear` and `tinfo reset` beside clear(1) and reset(1): bytes and exit codes.
import { join } from "node:path";
import { loadEntry } from "@tinfo/terminfo-db";
import { ask, compileC, installedNames, scratchFolder } from "../harness/oracle.ts";
import type { Report } from "../harness/tally.ts";
import { tinfo } from "../harness/tinfo.ts";
import { compareOutputs } from "../oracles/tools.ts";

const CLEAR_LINES = ["", "-x", "-T vt100", "-Tnosuch", "vt100", "-z", "-T"];
const RESET_LINES = ["", "-I", "-Q", "-r", "-c", "-w", "-cw", "-Ir vt52", "-z"];

export default async function reset(report: Report): Promise<void> {
  const names = installedNames();
  await compareOutputs(
    report.tally("clear, with and without -x, on every installed entry"),
    names.flatMap((name) => [
      ["clear", "-T", name],
      ["clear", "-x", "-T", name],
    ]),
  );
  const clearLines = CLEAR_LINES.map((line) => `clear ${line}`.trim().split(" "));
  const lines = report.tally("clear's command lines");
  await compareOutputs(lines, clearLines, { env: { TERM: "xterm" } });
  await compareOutputs(lines, [["clear"]]);

  const tally = report.tally("reset on every installed entry, and its command lines");
  const cases = [...RESET_LINES];
  for (const name of names) {
    if (loadEntry(name, { env: {} }).string("iprog") === undefined) cases.push(name);
    else tally.skip("the entry runs a program (iprog), which a comparison should not");
  }
  const expected = theirResets(cases);
  for (const [index, line] of cases.entries()) {
    const args = line.split(" ").filter(Boolean);
    const { status, stderr } = await tinfo(["reset", ...args], {
      env: { TERM: "vt100" },
      stty: () => "24 80",
    });
    // A message of failure has our own wording.
    tally.equal(`reset ${line}`, status === 0 ? stderr : status, expected[index]);
  }
}

/** What each run prints on standard error, or its exit code if it fails. Where reset would ask for another name, it gets no answer. */
function theirResets(lines: string[]): (string | number)[] {
  const noSleep = join(scratchFolder(), "no-sleep.so");
  ask("cc", ["-shared", "-fPIC", "-o", noSleep, join(import.meta.dirname, "../oracles/no-sleep.c")]);
  const script = `exec 3>&1 1>&0 </dev/null; for line; do reset $line 2>&3; printf '\\1\\1%s\\1\\1' $? >&3; done`;
  const pieces = ask(compileC("oracles/on-pty.c", ["util"]), ["sh", "-c", script, "sh", ...lines], "", {
    TERM: "vt100",
    LD_PRELOAD: noSleep,
  }).split(/\x01\x01(\d+)\x01\x01/);
  return lines.map((_, index) => Number(pieces[2 * index + 1]) || (pieces[2 * index] ?? ""));
}
