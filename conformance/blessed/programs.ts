// Unchanged gtop and a blessed-contrib dashboard, in tmux.
import { copyFileSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { installedNames, scratchFolder } from "../harness/oracle.ts";
import { type Report, Tally } from "../harness/tally.ts";
import { Pane } from "../harness/tmux.ts";
import { installPackage } from "../runtimes/install.ts";

const UNINSTALLED = "xterm-ghostty";
const TERMS = ["xterm-256color", "tmux-256color", "foot", "alacritty", UNINSTALLED];

interface Program {
  readonly label: string;
  readonly command: string;
  /** Whether it draws in colours beyond the first 16. */
  readonly usesPalette: boolean;
  /** Waits for the first frame, presses keys, and waits for their effects. */
  use(pane: Pane): Promise<void>;
}

/** What a run has shown. */
interface Outcome {
  readonly errorText: string;
  readonly colors: number;
  /** What blessed says when it has given up on an entry. */
  readonly warning: string | undefined;
  /** The last frame, with tmux's account of its styles. */
  readonly frame: string;
  readonly ending: string;
}

export async function runPrograms(report: Report): Promise<void> {
  if (installedNames().includes(UNINSTALLED)) throw new Error(`${UNINSTALLED} is meant to be uninstalled.`);
  const register = `-r ${createRequire(import.meta.url).resolve("@tinfo/blessed/register")}`;
  const dashboard = dashboardProgram();
  for (const program of [gtopProgram(), dashboard]) {
    const withUs = report.tally(`${program.label} in tmux, under five names`);
    const controls = report.tally(`${program.label} fails those checks without us`);
    for (const term of TERMS) {
      checkOutcome(withUs, program, term, await run(program, term, register));
      const alone = new Tally("alone");
      checkOutcome(alone, program, term, await run(program, term, ""));
      controls.check(term, alone.failed > 0);
    }
  }

  const direct = await run(dashboard, "xterm-direct", register);
  report.tally("the dashboard on a direct-colour entry").check(direct.frame, showsPalette(direct));
}

function checkOutcome(tally: Tally, program: Program, term: string, outcome: Outcome): void {
  const { errorText, warning, colors, frame, ending } = outcome;
  if (program.usesPalette) tally.check(`${term}: colour 208 on 17:\n${frame}`, showsPalette(outcome));
  tally.equal(`${term}: blessed's warning`, warning, undefined);
  tally.equal(`${term}: error text`, errorText, "");
  tally.equal(`${term}: colours`, colors, 256);
  tally.equal(`${term}: after q`, ending, "status 0, alternate screen 0, cursor 1");
}

function showsPalette({ frame }: Outcome): boolean {
  return frame.includes("\x1b[38;5;208m") && frame.includes("\x1b[48;5;17m");
}

function gtopProgram(): Program {
  return {
    label: "gtop",
    usesPalette: false,
    // Through the link that a package manager makes for a command.
    command: installPackage("gtop", "1.1.5", "../.bin/gtop"),
    async use(pane: Pane): Promise<void> {
      await pane.shows(/CPU History[\s\S]*%CPU▼/);
      pane.press("m");
      await pane.shows(/%MEM▼/);
    },
  };
}

function dashboardProgram(): Program {
  // Outside the checkout, where it would find another blessed than blessed-contrib does.
  const command = join(scratchFolder(), "dashboard.cjs");
  copyFileSync(join(import.meta.dirname, "dashboard.cjs"), command);
  return {
    label: "a blessed-contrib dashboard",
    usesPalette: true,
    command,
    async use(pane: Pane): Promise<void> {
      await pane.shows(/Load[\s\S]*waiting[\s\S]*gamma/);
      pane.press("Down", "Down", "Up", "Enter");
      await pane.shows(/chose row 1/);
    },
  };
}

async function run(program: Program, term: string, flags: string): Promise<Outcome> {
  const folder = scratchFolder();
  // blessed-contrib leaves it to the program to install blessed.
  const NODE_PATH = `${installPackage("blessed-contrib", "4.11.0", "..")}:${installPackage("blessed", "0.1.81", "..")}`;
  const pane = new Pane(folder, { HOME: folder, NODE_PATH });
  const read = (file: string): string => readFileSync(join(folder, file), "utf8");
  try {
    // gtop's table of processes needs more than the usual 100 columns.
    pane.tmux("resize-window", "-x", "140", "-y", "40");
    const node = `${process.execPath} ${flags} -r ${join(import.meta.dirname, "observer.cjs")}`;
    await pane.run(`TERM=${term} ${node} ${program.command} 2>errors; echo status $?`);
    await program.use(pane);
    const frame = pane.tmux("capture-pane", "-pe");
    pane.press("q");
    const [status] = await pane.shows(/status \d+/);
    const ending = `${status}, ${pane.ask("alternate screen #{alternate_on}, cursor #{cursor_flag}")}`;
    return { ...JSON.parse(read("observed.json")), errorText: read("errors"), frame, ending };
  } finally {
    pane.close();
  }
}
