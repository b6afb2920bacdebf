// Keys, and giving the terminal back, in a real terminal under a real shell.
import { execFileSync } from "node:child_process";
import { CHECKOUT } from "../harness/shell.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { Pane } from "../harness/tmux.ts";

const PROGRAM = "node conformance/oracles/full-screen.mjs";
/** Unlike bash, dash does not mend the tty's settings after a child that a signal has killed. */
const OBSERVED = (command: string): string =>
  `dash -c 'trap : INT QUIT; ulimit -c 0; ${command}; echo "status $? with $(stty -g | cksum)"'`;
const MODES = ["alternate_on", "cursor_flag", "keypad_cursor_flag", "mouse_any_flag", "mouse_sgr_flag"];
const [PROGRAM_MODES, SHELL_MODES] = ["1 0 1 1 1", "0 1 0 0 0"];

type Ending = (pane: Pane, pid: number) => unknown;
const key =
  (name: string): Ending =>
  (pane: Pane) =>
    pane.press(name);
const signal =
  (name: NodeJS.Signals): Ending =>
  (_: Pane, pid: number) =>
    process.kill(pid, name);

const ENDINGS: [name: string, end: Ending, status: number, leaves?: RegExp][] = [
  ["endwin", key("q"), 0],
  ["running out of work", key("n"), 0],
  ["process.exit", key("x"), 3],
  ["Ctrl-C", key("C-c"), 130],
  ["Ctrl-\\", key("C-\\"), 131],
  ["SIGINT", signal("SIGINT"), 130],
  ["SIGTERM", signal("SIGTERM"), 143],
  ["SIGHUP", signal("SIGHUP"), 129],
  ["an uncaught exception", key("t"), 1, /^Error: thrown\n {4}at .*culprit.*\n {4}at /m],
  ["an unhandled rejection", key("r"), 1, /^Error: rejected\n {4}at /m],
];

export default async function restore(report: Report): Promise<void> {
  const endings = report.tally("every ending gives the terminal back");
  for (const [name, end, status, leaves = /^before$/m] of ENDINGS) {
    await inPane(endings, name, async (pane: Pane) => {
      await pane.run('echo "settings $(stty -g | cksum)"; echo before');
      const [, settings] = await pane.shows(/^settings (\d+)/m);
      const pid = await start(pane, OBSERVED(PROGRAM));
      endings.equal(`${name}: while it runs`, modes(pane), PROGRAM_MODES);
      end(pane, pid);
      const [, ...found] = await pane.shows(/status (\d+) with (\d+)/);
      endings.equal(`${name}: status and stty`, found, [String(status), settings]);
      endings.equal(`${name}: modes`, modes(pane), SHELL_MODES);
      // With wrapped lines joined, since a trace holds the checkout's path.
      const left = pane.tmux("capture-pane", "-pJ", "-S", "-").replace(/ +$/gm, "");
      endings.check(`${name} leaves ${left}`, leaves.test(left) && !left.includes("running as"));
      endings.check(`${name}: a plain style`, !pane.tmux("capture-pane", "-pe").includes("\x1b[44m"));
    });
  }
  await comeBack(report.tally("the program comes back with a repaint"));
  await readKeys(report.tally("keys from tmux"));
  await runDemo(report.tally("the pager under npm"));
}

async function comeBack(tally: Tally): Promise<void> {
  const stops: [string, Ending][] = [
    [PROGRAM, key("C-z")],
    [`${PROGRAM} clock`, signal("SIGTSTP")],
    [`dash -c '${PROGRAM}; exit'`, key("C-z")],
  ];
  for (const [command, stop] of stops) {
    await inPane(tally, `stopping ${command}`, async (pane: Pane) => {
      stop(pane, await start(pane, command));
      await pane.shows(/Stopped.*\nready>/);
      tally.equal("modes while stopped", modes(pane), SHELL_MODES);
      pane.tmux("resize-window", "-x", "90", "-y", "30");
      await pane.run("until [ \"$(stty size)\" = '30 90' ]; do sleep .05; done; fg");
      await pane.shows(/^running as.*\ngot resize 30x90\./);
      await answers(tally, pane);
    });
  }
  for (const [flags, command, reply] of [
    ["", "c", "yes\n"],
    ["clock", "s", "yes\n"],
    ["clock", "s", "\x03"],
  ] as const) {
    await inPane(tally, `a shell command, by ${command}`, async (pane: Pane) => {
      await start(pane, `${PROGRAM} ${flags}`);
      pane.press(command);
      await pane.shows(/child asks:/);
      tally.equal("modes in the command", modes(pane), SHELL_MODES);
      pane.press("-l", reply);
      await pane.shows(new RegExp(`^running as.*\ngot ${command}\\.`));
      await answers(tally, pane);
      pane.press("x");
      await pane.shows(reply === "yes\n" ? /child asks: yes\nchild heard yes/ : /child asks: \^C/);
    });
  }
  await inPane(tally, "a listener for SIGINT", async (pane: Pane) => {
    await start(pane, `${PROGRAM} handler`);
    pane.press("C-c");
    await pane.shows(/^running as.*handled/s);
    await answers(tally, pane);
  });
  await inPane(tally, "def_prog_mode", async (pane: Pane) => {
    const erase = (): string | undefined =>
      / erase = (\S+);/.exec(String(execFileSync("stty", ["-a", "-F", pane.ask("#{pane_tty}")])))?.[1];
    await start(pane, PROGRAM);
    const usual = erase();
    pane.press("m", "s");
    await pane.shows(/child asks:/);
    tally.equal("the shell's settings", erase(), usual);
    pane.press("-l", "yes\n");
    await pane.shows(/got s\./);
    tally.equal("the program's settings", erase(), "#");
  });
}

async function readKeys(tally: Tally): Promise<void> {
  const keys = {
    ...{ Up: "up", "C-Left": "ctrl+left", "C-S-Right": "ctrl+shift+right", Home: "home", PPage: "pageup" },
    ...{ F1: "f1", "S-F5": "shift+f5", BTab: "shift+tab", BSpace: "backspace", DC: "delete", "M-a": "alt+a" },
    ...{ Escape: "escape", Enter: "enter", é: "é", 漢: "漢", "C-c": "ctrl+c", "C-z": "ctrl+z" },
  };
  await inPane(tally, "keys", async (pane: Pane) => {
    const shown = async (text: string): Promise<void> => {
      await pane.shows(new RegExp(`got ${text.replace(/[+\\[]/g, "\\$&")}\\.`));
      tally.check(text, true);
    };
    await start(pane, `${PROGRAM} raw`);
    for (const [pressed, name] of Object.entries(keys)) {
      pane.press(pressed);
      await shown(name);
    }
    pane.tmux("set-buffer", "q\nx");
    pane.tmux("paste-buffer", "-p");
    await shown('paste "q\\nx"');
    pane.press("-l", "\x1b[<0;12;5M");
    await shown("mousedown 4,11");
    pane.tmux("resize-window", "-x", "60", "-y", "20");
    await shown("resize 20x60");
  });
}

async function runDemo(tally: Tally): Promise<void> {
  await inPane(tally, "the pager", async (pane: Pane) => {
    // Under npm, as `npm run demo` is, but without its build, which other suites would trip over.
    await pane.run(`npm exec -c 'node --import tsx examples/pager/terminal.ts LICENSE'; echo "status $?"`);
    await pane.shows(/ 1 │ MIT License.* LICENSE .*q quit/s);
    pane.press("-l", "/WARRANTY\n");
    pane.press("C-z");
    await pane.shows(/Stopped/);
    await pane.run('fg; echo "ended $?"');
    await pane.shows(/ 1 │ MIT License/);
    pane.press("q");
    tally.equal("its status", (await pane.shows(/ended (\d+)/))[1], "0");
    tally.equal("its modes", modes(pane), SHELL_MODES);
  });
}

async function inPane(tally: Tally, name: string, steps: (pane: Pane) => Promise<void>): Promise<void> {
  const pane = new Pane(CHECKOUT, { TERM: "tmux-256color" });
  try {
    await steps(pane);
  } catch (error) {
    tally.check(`${name}: ${(error as Error).message}`, false);
  } finally {
    pane.close();
  }
}

/** Returns the program's process number. */
async function start(pane: Pane, command: string): Promise<number> {
  await pane.run(command);
  return Number((await pane.shows(/running as (\d+)\./))[1]);
}

function modes(pane: Pane): string {
  return pane.ask(MODES.map((mode) => `#{${mode}}`).join(" "));
}

/** The program has the terminal again, and gets keys unbuffered. */
async function answers(tally: Tally, pane: Pane): Promise<void> {
  pane.press("Up");
  await pane.shows(/got up\./);
  tally.equal("modes on coming back", modes(pane), PROGRAM_MODES);
}
