// What can only be seen on a tty: the window's size, the line's speed, the order of output, and the modes.
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ask, scratchFolder } from "../harness/oracle.ts";
import type { Report } from "../harness/tally.ts";
import { BIN } from "../oracles/tools.ts";

export default function tty(report: Report): void {
  const tally = report.tally("behaviour on a pseudo-terminal");
  const program = join(scratchFolder(), "program.mjs");

  /** Runs shell commands on a terminal of 33 by 111 at 9600 baud. `$PROGRAM` runs the given statements. */
  function onTerminal(commands: string, statements = ""): string {
    const imports = ["terminfo-db", "tputs"].map(
      (name) => `await import("${import.meta.resolve(`@tinfo/${name}`)}")`,
    );
    writeFileSync(program, `const [db, { putp }] = [${imports}];\n${statements}`);
    const env = {
      TERM: "adm3a",
      PROGRAM: `${process.execPath} ${program}`,
      TINFO: `${process.execPath} ${BIN}`,
    };
    const script = `stty rows 33 columns 111 9600; ${commands}`;
    return ask("script", ["--quiet", "--command", script, "/dev/null"], "", env).replaceAll("\r\n", "\n");
  }

  const size = (fd: number): string =>
    `db.setupterm(null, ${fd}); console.log(db.tigetnum("lines"), db.tigetnum("cols"));`;
  const plain = "export NO_COLOR=1;";
  tally.equal("the window", onTerminal(`${plain} $PROGRAM`, size(1)), "33 111\n");
  tally.equal("the window, with output piped", onTerminal("$PROGRAM | cat", size(1)), "33 111\n");
  tally.equal("the window of another descriptor", onTerminal(`${plain} $PROGRAM`, size(0)), "33 111\n");
  tally.equal("LINES over the window", onTerminal(`${plain} LINES=5 $PROGRAM`, size(1)), "5 111\n");
  tally.equal("use_env(false)", onTerminal(`${plain} $PROGRAM`, `db.use_env(false); ${size(1)}`), "24 80\n");

  const padded = 'db.setupterm(); console.log("a"); putp("b$<10>"); console.log("c");';
  tally.equal(
    "padding at the line's speed, in order",
    onTerminal("$PROGRAM", padded),
    `a\nb${"\0".repeat(10)}c\n`,
  );
  tally.equal("no padding in a pipe", onTerminal("$PROGRAM | cat", padded), "a\nbc\n");

  const modes =
    "stty -a | grep -oE -- '-?\\b(icanon|isig|echo|opost|onlcr|icrnl|iutf8)\\b|\\b(erase|intr) = [^;]*'";
  const withStty = { GNU: process.env.PATH, BusyBox: folderWithBusyBoxStty() };
  for (const [kind, path] of Object.entries(withStty)) {
    for (const commands of [
      'echo "$(RUN tput cols)" "$(RUN tput -T vt100 lines 2>/dev/null)"',
      'export LINES=5 COLUMNS=7; echo "$(RUN tput -T vt100 cols)"',
      "RUN tput clear",
      "RUN clear",
      "RUN reset -q vt52",
      `stty raw -echo; RUN tput reset >/dev/null; ${modes}`,
      `stty raw -echo iutf8 erase ^H intr undef; RUN tput reset >/dev/null; ${modes}`,
      `stty raw -echo iutf8 erase ^H intr undef; RUN reset -IQ; ${modes}`,
      "stty rows 0 columns 0; RUN tput init; stty size",
      "stty rows 0 columns 0; RUN reset -w; stty size",
    ]) {
      const ours = onTerminal(commands.replaceAll("RUN", `PATH=${path} $TINFO`));
      tally.equal(`${kind}'s stty: ${commands}`, ours, onTerminal(commands.replaceAll("RUN", "")));
    }
  }
  tally.equal(
    "the window of another descriptor, whatever BusyBox's stty makes of LINES",
    onTerminal(
      `${plain} PATH=${withStty.BusyBox} LINES=5 COLUMNS=7 $PROGRAM`,
      "console.log(new db.Terminal(db.loadEntry(), { fd: 0 }).lines);",
    ),
    "33\n",
  );

  const noStty = `PATH=${scratchFolder()} $TINFO`;
  tally.equal("no stty: the size", onTerminal(`echo "$(${noStty} tput cols)"`), "111\n");
  for (const [where, redirections] of [
    ["standard input", "2>/dev/null"],
    ["/dev/tty", "</dev/null 2>/dev/null"],
  ]) {
    tally.equal(
      `no stty: the size from ${where}`,
      onTerminal(`echo "$(${noStty} tput cols ${redirections})"`),
      "111\n",
    );
  }
  for (const command of ["tput -T vt100 reset", "reset vt100"]) {
    const output = onTerminal(`stty -echo; ${noStty} ${command}; echo "status $?"`);
    tally.check(
      `no stty: ${command} sends its strings, and fails with the cause: ${JSON.stringify(output)}`,
      output.includes("\x1b[r") && /echo .* not be restored: stty cannot be run.*status 6/s.test(output),
    );
  }
}

function folderWithBusyBoxStty(): string {
  const folder = scratchFolder();
  symlinkSync(ask("sh", ["-c", "command -v busybox"]).trim(), join(folder, "stty"));
  return folder;
}
