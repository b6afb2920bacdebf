// What can only be seen on a tty: the window's size, the line's speed, the order of output, and the modes.
import { writeFileSync } from "node:fs";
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

  for (const commands of [
    'echo "$(TPUT cols)" "$(TPUT -T vt100 lines 2>/dev/null)"',
    "TPUT clear",
    "stty raw -echo; TPUT reset >/dev/null; stty -a | grep -oE -- '-?(icanon|isig|echo|opost|onlcr|icrnl)\\b'",
    "stty rows 0 columns 0; TPUT init; stty size",
  ]) {
    const [ours, theirs] = ["$TINFO tput", "tput"].map((tput) =>
      onTerminal(commands.replaceAll("TPUT", tput)),
    );
    tally.equal(commands, ours, theirs);
  }
}
