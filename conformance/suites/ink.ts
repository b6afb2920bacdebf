// examples/ink on Ink 6 and Ink 8: the screen and scrollback of real terminals, and Ink 8's figures.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { historyOf, numbered } from "../harness/live-stage.ts";
import { ask, scratchFolder } from "../harness/oracle.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { type RealTerminal, type TerminalName, until, withTerminal } from "../harness/terminals/index.ts";
import { EXAMPLE, type Project, PUPPET, withInk6, withInk8 } from "../ink/projects.ts";

const TERMINALS: TerminalName[] = ["tmux", "xterm.js", "kitty"];
const OLD = numbered("old", 30);
const SMALL = { lines: 10, columns: 60 };
const GROWTH = 50;

export default async function run(report: Report): Promise<void> {
  const ink8 = withInk8();
  for (const project of [withInk6(), ink8]) {
    const tally = (label: string): Tally => report.tally(`${project.name}: ${label}`);
    const example = tally("the example leaves each line once, and its last frame");
    const steps = tally("the screen and scrollback after each key and resize");
    const endings = tally("each way of ending leaves the last frame once, and restores the tty");
    await Promise.all(TERMINALS.map((name) => takeSteps(steps, project, name)));
    pipeExample(example, project);
    await Promise.all([
      runExample(example, project),
      endInEachWay(endings, project),
      throwInComponent(endings, project),
      printUnderCI(steps, project),
    ]);
  }
  await compareGrowth(report, ink8);
}

/** The puppet in a terminal. */
class Stage {
  readonly terminal: RealTerminal;
  #step = 0;

  constructor(terminal: RealTerminal) {
    this.terminal = terminal;
  }

  async ready(): Promise<void> {
    await this.terminal.shows(/step 0\./);
    await untilKeysAreRead(this.terminal);
  }

  /** Takes the frame away, and waits until it has gone. */
  async hideFrame(): Promise<void> {
    await this.terminal.type("n");
    this.#step++;
    await until("no frame", async () => !(await this.terminal.lines()).join().includes("step"));
  }

  /** Types keys, and waits for the frame of each. */
  async type(keys: string): Promise<void> {
    for (const key of keys) {
      await this.terminal.type(key);
      await this.terminal.shows(new RegExp(`step ${++this.#step}\\.`));
    }
  }
}

/** Before that, the tty would echo them. */
async function untilKeysAreRead(terminal: RealTerminal): Promise<void> {
  await until("raw mode", async () => (await terminal.tty.stty("-a")).includes("-icanon"));
}

function afterOldLines(command: string): string[] {
  return ["sh", "-c", `echo '${OLD.join("\n")}'; ${command}`];
}

async function settledHistory(terminal: RealTerminal): Promise<string[]> {
  await terminal.settle();
  return historyOf(terminal);
}

/** The old lines are checked apart, so that a failure prints the lines that differ. */
async function expectHistory(
  tally: Tally,
  terminal: RealTerminal,
  subject: string,
  expected: string[],
): Promise<void> {
  const history = await settledHistory(terminal);
  const isOldKept = OLD.every((line, index) => history[index] === line);
  tally.equal(
    `${terminal.name}, ${subject}`,
    { isOldKept, rest: history.slice(OLD.length) },
    { isOldKept: true, rest: expected },
  );
}

function exampleOutput(files: number): string[] {
  const passed = Array.from({ length: files }, (_, index) => `pass test/part-${index + 1}.test.ts`);
  return [...passed, `${files} of ${files} passed`];
}

function runExample(tally: Tally, project: Project): Promise<void> {
  const command = afterOldLines(project.command(EXAMPLE, "live", "14"));
  return withTerminal("tmux", { ...SMALL, command }, async (terminal) => {
    tally.equal("its status", await terminal.exited(), 0);
    await expectHistory(tally, terminal, "14 files on 10 rows", exampleOutput(14));
  });
}

function pipeExample(tally: Tally, project: Project): void {
  const output = ask("sh", ["-c", `unset CI; ${project.command(EXAMPLE, "live", "3")}`], "");
  tally.equal("a pipe", output, `${exampleOutput(3).join("\n")}\n`);
}

function printUnderCI(tally: Tally, project: Project): Promise<void> {
  const command = afterOldLines(`CI=true ${project.command(PUPPET, "live")}`);
  return withTerminal("tmux", { ...SMALL, command }, async (terminal) => {
    await untilKeysAreRead(terminal);
    await terminal.type("s");
    await terminal.shows(/static 1/);
    await terminal.type("l");
    await terminal.shows(/logged/);
    await terminal.type("q");
    await terminal.exited();
    await expectHistory(tally, terminal, "CI=true", ["static 1", "logged", "step 4."]);
  });
}

function takeSteps(tally: Tally, project: Project, name: TerminalName): Promise<void> {
  const command = afterOldLines(project.command(PUPPET, "live"));
  return withTerminal(name, { ...SMALL, command }, async (terminal) => {
    const stage = new Stage(terminal);
    const printed = ["static 1", "written", "", "logged", "warned", "static 2"];
    const expect = (subject: string, ...frame: string[]): Promise<void> =>
      expectHistory(tally, terminal, subject, [...printed, ...frame]);
    await stage.ready();

    await stage.type("swles");
    await expect("printing above a short frame", "step 5.");

    await stage.type("r");
    await terminal.resize({ lines: 10, columns: 70 });
    await terminal.shows(/^ {63}step 6\.$/m);
    await expect("a wider window", "step 6.".padStart(70));

    // The frame is narrow again first: docs/inline-screens.md says what a terminal does to rows that no longer fit.
    await stage.type(".");
    await terminal.resize({ lines: 8, columns: 40 });
    await stage.type("r");
    await terminal.shows(/^ {33}step 8\.$/m);
    await expect("a narrower and lower window", "step 8.".padStart(40));

    await stage.type("tswles");
    printed.push("static 3", "written", "", "logged", "warned", "static 4");
    await expect("printing above a tall frame", ...numbered("row", 12).slice(-7), "step 14.");

    await stage.type("c");
    await expect("a tall frame that shrinks", "step 15.");

    await stage.hideFrame();
    await expect("an empty frame");

    // Ink 8 erases a frame in another way when it has a cursor.
    await stage.type("suswc");
    printed.push("static 5", "static 6", "written", "");
    await expect("printing above a frame with a cursor", "step 21.");

    await terminal.type("q");
    tally.equal(`${name}, its status`, await terminal.exited(), 0);
    await expect("the end, with a tall frame", ...numbered("row", 12), "step 23.");
  });
}

async function endInEachWay(tally: Tally, project: Project): Promise<void> {
  const endings: [subject: string, end: (terminal: RealTerminal) => Promise<unknown>, last: string][] = [
    ["exit()", (terminal) => terminal.type("q"), "step 4."],
    ["process.exit()", (terminal) => terminal.type("x"), "step 4."],
    ["Ctrl-C", (terminal) => terminal.press("ctrl+c"), "step 2."],
    ["SIGTERM", async (terminal) => process.kill(Number(saved(terminal, "puppet"))), "step 2."],
  ];
  // The shell's report of a signal is dropped, and the puppet's standard error is not.
  const puppet = `sh -c 'echo $$ > ~/puppet; exec "$@" 2>&1' sh ${project.command(PUPPET, "live")}`;
  const command = afterOldLines(`exec 2>/dev/null; stty -g > ~/before; ${puppet}; stty -g > ~/after`);
  for (const [subject, end, last] of endings) {
    await withTerminal("tmux", { ...SMALL, command }, async (terminal) => {
      const stage = new Stage(terminal);
      await stage.ready();
      await stage.type("st");
      await end(terminal);
      await terminal.exited();
      await expectHistory(tally, terminal, subject, ["static 1", ...numbered("row", 12), last]);
      tally.equal(`the tty after ${subject}`, saved(terminal, "after"), saved(terminal, "before"));
    });
  }
}

function throwInComponent(tally: Tally, project: Project): Promise<void> {
  const command = afterOldLines(project.command(PUPPET, "live"));
  return withTerminal("tmux", { ...SMALL, command }, async (terminal) => {
    await new Stage(terminal).ready();
    await terminal.type("!");
    tally.equal("the status after an error", await terminal.exited(), 1);
    const reports = (await settledHistory(terminal)).filter((line) => /ERROR +Thrown on purpose/.test(line));
    tally.equal("Ink's reports of the error", reports.length, 1);
  });
}

function saved(terminal: RealTerminal, file: string): string {
  return readFileSync(join(terminal.folder, file), "utf8");
}

async function compareGrowth(report: Report, project: Project): Promise<void> {
  const tally = report.tally(`${project.name}: a growing frame is left once, and by Ink alone in copies`);
  const ways = ["live", "ink", "incremental"];
  const results = await Promise.all(ways.map(async (way) => ({ way, ...(await grow(project, way)) })));
  for (const { way, history, bytes } of results) {
    const copies = history.filter((line) => line === "row 1").length;
    report.note(`${project.name}, ${way}: ${bytes} bytes; copies of the first row: ${copies}`);
    if (way === "live") {
      tally.equal(way, history, [...OLD, ...numbered("row", GROWTH), `step ${GROWTH + 2}.`]);
    } else {
      tally.equal(`${way}, the old lines`, history.slice(0, OLD.length), OLD);
      tally.check(`${way}, ${copies} copies`, copies > 1);
    }
  }
}

function grow(project: Project, way: string): Promise<{ history: string[]; bytes: number }> {
  const log = join(scratchFolder(), "log");
  const command = afterOldLines(`script -qec "${project.command(PUPPET, way)}" '${log}'`);
  return withTerminal("xterm.js", { lines: 24, columns: 80, command }, async (terminal) => {
    const stage = new Stage(terminal);
    await stage.ready();
    await stage.type("g".repeat(GROWTH));
    await terminal.type("q");
    await terminal.exited();
    // script(1) puts a line of its own at each end.
    const bytes = readFileSync(log, "latin1").replace(/^.*\n|\nScript done.*\n$/g, "").length;
    return { history: await settledHistory(terminal), bytes };
  });
}
