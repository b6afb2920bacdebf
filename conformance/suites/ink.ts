// One Ink program, taller than the screen, drawn by Ink alone and through live(): the scrollback, and the bytes.
import { numbered } from "../harness/live-stage.ts";
import { ask } from "../harness/oracle.ts";
import { CHECKOUT } from "../harness/shell.ts";
import type { Report } from "../harness/tally.ts";
import { type TerminalName, textOf, withTerminal } from "../harness/terminals/index.ts";

type Way = "ink" | "live";

const TERMINALS: TerminalName[] = ["tmux", "xterm.js", "kitty"];
const OLD = numbered("old", 30);
const FILES = 14;

export default async function run(report: Report): Promise<void> {
  const kept = report.tally("through live(), the scrollback holds what it held, and the last frame once");
  const lost = report.tally("by Ink alone, the scrollback is lost");
  const frame = [
    ...numbered("", FILES).map((count) => `pass test/part-${count.trim()}.test.ts`),
    `${FILES} of ${FILES} passed`,
  ];
  for (const name of TERMINALS) {
    const [ours, inks] = await Promise.all([historyAfter(name, "live"), historyAfter(name, "ink")]);
    kept.equal(name, ours, [...OLD, ...frame]);
    lost.check(`${name}: ${inks}`, !inks.includes("old 1") && inks.includes(`${FILES} of ${FILES} passed`));
  }
  for (const files of [20, 40]) {
    const [ours, inks] = [bytesOf("live", files), bytesOf("ink", files)];
    report.note(`${files} files on 24 rows: ${ours} bytes through live(), ${inks} by Ink alone`);
  }
}

function example(way: Way, files: number): string {
  return `cd '${CHECKOUT}' && exec '${process.execPath}' --import tsx examples/ink/main.ts ${way} ${files}`;
}

function historyAfter(name: TerminalName, way: Way): Promise<string[]> {
  const command = ["sh", "-c", `echo '${OLD.join("\n")}'; ${example(way, FILES)}`];
  return withTerminal(name, { lines: 10, columns: 60, command }, async (terminal) => {
    await terminal.exited();
    await terminal.settle();
    return (await terminal.history()).map(textOf).join("\n").trimEnd().split("\n");
  });
}

function bytesOf(way: Way, files: number): number {
  const command = `stty rows 24 cols 80; ${example(way, files)}`;
  return ask("script", ["-qec", command, "/dev/null"], "", { TERM: "xterm-256color" }).length;
}
