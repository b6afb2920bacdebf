// What can happen to the line between a screen and its terminal, on a real tty. The suite `ssh` has the remote side.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { EventLog } from "../harness/event-log.ts";
import { CHECKOUT } from "../harness/shell.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { until } from "../harness/terminals/index.ts";
import { Pane } from "../harness/tmux.ts";

type Scene = (tally: Tally, pane: Pane, log: EventLog) => Promise<void>;

const PERMISSIONS = process.allowedNodeEnvironmentFlags.has("--permission")
  ? "--permission"
  : "--experimental-permission";

export default async function connection(report: Report): Promise<void> {
  const scenes: Record<string, Scene> = {
    "a hang-up lets the program save its work": hangUp,
    "a hang-up ends a program that does not listen for it": hangUpUnheard,
    "with both standard streams piped, the screen is on /dev/tty": piped,
    "a window that shrinks and grows again is repainted": resizeUnseen,
    "flushinp drops what was typed while the program was busy": flushTypeAhead,
    "keys typed before the first refresh come as they were typed": typeWhileLoading,
    "under Node's permission model": withoutPermissions,
  };
  for (const [name, scene] of Object.entries(scenes)) {
    const tally = report.tally(name);
    const pane = new Pane(CHECKOUT, { TERM: "tmux-256color" });
    try {
      await scene(tally, pane, new EventLog());
    } catch (error) {
      tally.check(`${(error as Error).message}\n${pane.text().trimEnd()}`, false);
    } finally {
      pane.close();
    }
  }
  measureStalled(report);
}

async function hangUp(tally: Tally, pane: Pane, log: EventLog): Promise<void> {
  // The second window keeps the server alive. The shell in between passes no signal on, and outlives the terminal.
  const doomed = pane.ask("#{pane_id}");
  pane.tmux("new-window", "-d", "cat");
  await pane.run(
    `(trap : HUP; ${log.command({ savesWork: true, mouse: true })}; echo "status $?" >> ${log.path})`,
  );
  await log.started();
  pane.tmux("kill-pane", "-t", doomed);
  tally.equal("what it did", await log.upTo(/^status/), ["saved", "status 0"]);
}

/** The end of the keys, SIGCONT and SIGHUP are all waiting, and the first two take our listeners away. */
async function hangUpUnheard(tally: Tally, pane: Pane, log: EventLog): Promise<void> {
  const [doomed, shell] = [pane.ask("#{pane_id}"), pane.ask("#{pane_pid}")];
  pane.tmux("new-window", "-d", "cat");
  await pane.run(`(trap : HUP; ${log.command({ lingers: true })}; echo "status $?" >> ${log.path})`);
  await log.started();
  pane.press("b");
  await log.upTo(/^busy/);
  pane.tmux("kill-pane", "-t", doomed);
  await until("the shell to go", () => !existsSync(`/proc/${shell}/fd/0`));
  log.letGo();
  tally.equal("its status", await log.upTo(/^status/), ["status 129"]);
}

async function piped(tally: Tally, pane: Pane, log: EventLog): Promise<void> {
  await pane.run(
    `echo data | ${log.command({ readsPipe: true })} | cat -v >> ${log.path}; echo "status $?" >> ${log.path}`,
  );
  await log.started();
  await pane.shows(/^row 0\n.*\nrow 39/s);
  await resize(pane, 30, 90);
  tally.equal("a resize", await log.upTo(/^resize/), ["resize 30x90"]);
  pane.press("s");
  await log.upTo(/^editing/);
  pane.press("-l", "every key\n");
  await pane.shows(/^every key$/m);
  log.letGo();
  tally.equal("the editor's keys", await log.upTo(/^heard/), ["heard every key"]);
  await pane.shows(/^row 0\n/);
  pane.press("Up", "q");
  tally.equal("keys, and the pipes' data", await log.upTo(/^status/), ["up", "q", "DATA", "", "status 0"]);
}

async function resizeUnseen(tally: Tally, pane: Pane, log: EventLog): Promise<void> {
  await pane.run(log.command());
  await log.started();
  const [whole] = await pane.shows(/^row 0\n.*\nrow 39/s);
  pane.press("b");
  await log.upTo(/^busy/);
  await resize(pane, 10, 100);
  await resize(pane, 40, 100);
  tally.check("tmux has lost rows", !pane.text().includes(whole));
  log.letGo();
  tally.equal("the event", await log.upTo(/^resize/), ["resize 40x100"]);
  tally.equal("the rows", (await pane.shows(/^row 0\n.*\nrow 39/s))[0], whole);
}

async function flushTypeAhead(tally: Tally, pane: Pane, log: EventLog): Promise<void> {
  await pane.run(log.command());
  await log.started();
  pane.press("f");
  await log.upTo(/^busy/);
  pane.press("a", "Up");
  // tmux writes keys before it takes its next command.
  pane.text();
  log.letGo();
  tally.equal("until the flush is over", await log.upTo(/^flushed/), ["flushed"]);
  pane.press("z");
  tally.equal("after it", await log.upTo(/^z/), ["z"]);
}

async function typeWhileLoading(tally: Tally, pane: Pane, log: EventLog): Promise<void> {
  await pane.run(log.command({ loadsFirst: true }));
  await log.upTo(/^busy/);
  pane.press("a", "C-d", "Down", "BSpace", "z");
  const shown = pane.text();
  log.letGo();
  await log.started();
  tally.equal("the keys", await log.upTo(/^z/), ["a", "ctrl+d", "down", "backspace", "z"]);
  tally.check(`they were echoed: ${shown}`, !shown.includes("^["));
}

async function withoutPermissions(tally: Tally, pane: Pane, log: EventLog): Promise<void> {
  const flags = `--no-warnings ${PERMISSIONS} '--allow-fs-read=*' --allow-fs-write=${log.path}`;
  await pane.run(`${log.command({}, flags)}; echo "status $?" >> ${log.path}`);
  await log.started();
  pane.press("d", "q");
  const expected = ["d", "def_prog_mode -1, def_shell_mode -1", "q", "status 0"];
  tally.equal("stty is forbidden", await log.upTo(/^status/), expected);
  await pane.run(`echo q | ${log.command({}, flags)} > /dev/null; echo "status $?" >> ${log.path}`);
  tally.equal("so is /dev/tty, which leaves the pipes", (await log.upTo(/^status/)).at(-1), "status 0");
}

async function resize(pane: Pane, lines: number, columns: number): Promise<void> {
  pane.tmux("resize-window", "-x", String(columns), "-y", String(lines));
  const size = (): string => String(execFileSync("stty", ["-F", pane.ask("#{pane_tty}"), "size"])).trim();
  await until("the tty to have the new size", () => size() === `${lines} ${columns}`);
}

function measureStalled(report: Report): void {
  const tally = report.tally("a stalled screen keeps under 400 kB");
  const script = join(import.meta.dirname, "../oracles/stalled-memory.ts");
  for (const scene of ["page", "spinner"]) {
    const args = [...process.execArgv, "--expose-gc", script, "1000", scene];
    const bytes = Number(execFileSync(process.execPath, args, { encoding: "utf8" }));
    report.note(
      `1,000 stalled screens of 80 by 24, each drawing a ${scene}, keep ${(bytes / 1000).toFixed(0)} kB each`,
    );
    tally.check(`${scene}: ${bytes} bytes`, bytes < 400_000);
  }
}
