// `tinfo probe`, `doctor` and `show` in real terminals, and the probed entry in ncurses' tic and in a C program.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ask, compileC, scratchFolder } from "../harness/oracle.ts";
import { CHECKOUT } from "../harness/shell.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { type RealTerminal, type TerminalName, withTerminal } from "../harness/terminals/index.ts";

export default async function probeCommands(report: Report): Promise<void> {
  await installInKitty(report.tally("kitty under TERM=xterm gets a true entry"));
  await mendMosh(report.tally("doctor finds that mosh lacks REP, and its remedy works"));
  await reportAmbiguousWidth(report.tally("doctor reports xterm -cjk_width, and probe saves it"));
}

/** Runs a shell script in a folder of its own, where `tinfo` is our command. */
function inTerminal(
  name: TerminalName,
  TERM: string,
  script: string,
  work: (terminal: RealTerminal, read: (file: string) => string, folder: string) => Promise<void>,
  args: string[] = [],
): Promise<void> {
  const cwd = scratchFolder();
  const env = { TERM, HOME: cwd, NODE: process.execPath, BIN: join(CHECKOUT, "packages/cli/dist/bin.js") };
  const command = ["bash", "-c", `tinfo() { "$NODE" "$BIN" "$@"; }\n${script}`];
  const read = (file: string): string => readFileSync(join(cwd, file), "utf8");
  return withTerminal(name, { command, env, cwd, args }, (terminal) => work(terminal, read, cwd));
}

function installInKitty(tally: Tally): Promise<void> {
  const script = `
    stty -g >before
    tinfo probe --timeout 60000 </dev/null | tee source | tinfo tic -x -o ours - 2>warnings
    tic -x -o theirs source 2>>warnings
    stty -g >after
    (set -m; tinfo show & wait $!; echo $? >background)
    TERMINFO=ours '${compileC("oracles/probed-entry.c")}'`;
  return inTerminal("kitty", "xterm", script, async (terminal, read, folder) => {
    const [line] = await terminal.shows(/\d+ colours, red.* is (there|absent)/);
    tally.equal("the C program", line, "256 colours, red is red, Smulx is there");
    tally.equal("its colour", (await terminal.rows())[3]?.[5]?.foreground, 200);
    await terminal.press("Up");
    tally.equal("its status, having read the Up key", await terminal.exited(), 0);
    tally.equal("warnings of either tic", read("warnings"), "");
    tally.equal("the tty's modes", read("after"), read("before"));
    tally.equal("show in the background", read("background"), "0\n");

    const listing = (tree: string): string[] =>
      ask("infocmp", ["-1x", "-A", join(folder, tree), "xterm"])
        .split("\n")
        .slice(1);
    const values = (tree: string): string[] => listing(tree).filter((field) => !field.endsWith("@,"));
    tally.equal("both compilers", values("ours"), values("theirs"));
    for (const name of ["Tc", "setrgbf", "Smulx", "Sync", "fullkbd"]) {
      tally.check(
        name,
        values("theirs").some((field) => new RegExp(`^\t${name}[=,]`).test(field)),
      );
    }
  });
}

function mendMosh(tally: Tally): Promise<void> {
  const script = `
    tinfo doctor --timeout 60000; echo "first: $?"; read
    tinfo probe --timeout 60000 | tinfo tic -x -o ~/.terminfo -
    clear; tinfo doctor --timeout 60000; echo "second: $?"
    tput rep 120 3; echo $? >rep`;
  return inTerminal("mosh", "xterm-256color", script, async (terminal, read) => {
    tally.equal("doctor's status", (await terminal.shows(/first: (\d)/))[1], "1");
    const shown = (await terminal.lines()).join("\n");
    tally.check(
      shown,
      /lists unsupported features: .*\(rep\)\.\n +tinfo probe \| tinfo tic -x -/.test(shown),
    );
    await terminal.type("\n");
    tally.equal("its status afterwards", (await terminal.shows(/second: (\d)/))[1], "0");
    await terminal.exited();
    tally.check("ncurses' tput finds no rep", read("rep") !== "0\n");
  });
}

function reportAmbiguousWidth(tally: Tally): Promise<void> {
  const script = `
    tinfo probe --timeout 60000 | tic -x -o saved -
    tinfo doctor --timeout 60000`;
  const check = async (terminal: RealTerminal, _read: unknown, folder: string): Promise<void> => {
    await terminal.exited();
    await terminal.settle();
    const shown = (await terminal.lines()).join("\n");
    tally.check(shown, /two columns wide\.\n.*ambiguousWidth: 2/s.test(shown));
    const saved = ask("infocmp", ["-1x", "-A", join(folder, "saved"), "xterm"]);
    tally.check("the flag, as ncurses reads it", saved.includes("\tAmbiguousWide,"));
  };
  return inTerminal("xterm", "xterm", script, check, ["-cjk_width"]);
}
