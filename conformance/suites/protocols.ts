// What openScreen turns on, with real keys in xterm and kitty; and, by their own account, that it is all given back.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { EventLog } from "../harness/event-log.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { type RealTerminal, SHELL, until, withTerminal } from "../harness/terminals/index.ts";
import { outputOf } from "../harness/terminals/processes.ts";

/** X's name for a key, and ours. */
const KEYS = {
  ...{
    Return: "enter",
    "shift+Return": "shift+enter",
    "ctrl+Return": "ctrl+enter",
    Tab: "tab",
    "shift+Tab": "shift+tab",
  },
  ...{
    "ctrl+i": "ctrl+i",
    "ctrl+m": "ctrl+m",
    "ctrl+j": "ctrl+j",
    "ctrl+h": "ctrl+h",
    BackSpace: "backspace",
  },
  ...{ a: "a", "shift+a": "A", "shift+1": "!", "alt+a": "alt+a", "ctrl+a": "ctrl+a", space: "space" },
  ...{ Up: "up", "ctrl+End": "ctrl+end", "shift+F3": "shift+f3", Escape: "escape" },
};

const EVERYTHING = { mouse: "motion", focus: true, keyReleases: true, decorates: true };

export default async function protocols(report: Report): Promise<void> {
  for (const name of ["xterm", "kitty"] as const) {
    const log = new EventLog();
    const env = {
      PROMPT_COMMAND: `echo "status $?" >> ${log.path}; node conformance/oracles/ask-modes.mjs ${log.path}; echo prompt >> ${log.path}`,
    };
    // xterm tells its title, and takes a clipboard, only if allowed. Its keyboard is as it comes.
    const args = name === "xterm" ? ["-xrm", "XTerm*allowWindowOps: true"] : [];
    await withTerminal(name, { command: SHELL, env, args }, async (terminal) => {
      const shell = new Shell(terminal, log);
      const [, state] = await shell.prompt();
      await pressKeys(report.tally(`${name}: keys`), shell);
      await askForReports(report.tally(`${name}: what comes on request`), shell);
      await leave(report.tally(`${name}: every way out gives every mode back`), shell, state);
    });
  }
}

class Shell {
  readonly terminal: RealTerminal;
  readonly log: EventLog;

  constructor(terminal: RealTerminal, log: EventLog) {
    this.terminal = terminal;
    this.log = log;
  }

  async start(options: object): Promise<number> {
    // xterm's own TERM has no palette.
    const term = this.terminal.name === "xterm" && "decorates" in options ? "xterm-256color" : undefined;
    // A loaded machine must not pass for a silent terminal.
    const command = this.log.command({ probeTimeout: 60_000, term, ...options });
    writeFileSync(join(this.terminal.folder, "p"), `exec ${command}`);
    await this.run("sh ~/p");
    const pid = await this.log.started();
    await this.terminal.settle();
    return pid;
  }

  /** The log tells of a prompt just before the shell prints it. */
  async run(command: string): Promise<void> {
    await this.terminal.shows(/ready>\s*$/);
    await this.terminal.type(`${command}\n`);
  }

  /** Waits for the next prompt, and gives the last command's status and the terminal's state. */
  async prompt(): Promise<string[]> {
    return (await this.log.upTo(/^prompt/)).slice(-3, -1);
  }

  x11(command: string, ...args: string[]): Promise<string> {
    return outputOf(this.terminal.tty.env, command, ...args);
  }
}

async function pressKeys(tally: Tally, shell: Shell): Promise<void> {
  const { terminal, log } = shell;
  // Were kitty's Escape to wait for this, it would never come.
  await shell.start(terminal.name === "kitty" ? { escapeDelay: 3_600_000 } : {});
  for (const [pressed, name] of Object.entries(KEYS)) {
    await terminal.press(pressed);
    tally.equal(pressed, await log.upTo(/./), [name]);
  }
  await terminal.press("q");
  await shell.prompt();
}

async function askForReports(tally: Tally, shell: Shell): Promise<void> {
  const { terminal, log } = shell;
  const comes = async (line: RegExp): Promise<void> =>
    void tally.check(String(line), Boolean(await log.upTo(line)));
  await shell.start(EVERYTHING);
  const window = (await shell.x11("xdotool", "getwindowfocus")).trim();
  const root = (await shell.x11("xdotool", "search", "--maxdepth", "0", "--name", "")).trim();
  await shell.x11("xdotool", "mousemove", "1500", "900", "windowfocus", root);
  await comes(/^blur$/);
  await shell.x11("xdotool", "mousemove", "20", "20", "windowfocus", window);
  await comes(/^focus$/);
  if (terminal.name === "kitty") {
    await shell.x11("xdotool", "keydown", "a");
    await comes(/^a$/);
    await comes(/^repeat a$/);
    await shell.x11("xdotool", "keyup", "a");
    await comes(/^keyup a$/);
  }
  await terminal.tty.write("\x1b]4;17;?\x07\x1bP$q q\x1b\\");
  await comes(/4;17;rgb:ffff\/0000\/0000/);
  await comes(/\$r6 q/);
  await terminal.press("c");
  const copied = (): Promise<string> =>
    shell.x11("xclip", "-o", "-selection", "clipboard", "-t", "UTF8_STRING").catch(() => "");
  tally.equal("the clipboard", await until("the clipboard", copied), "copied é");
  await terminal.press("q");
  await shell.prompt();
}

async function leave(tally: Tally, shell: Shell, state: string | undefined): Promise<void> {
  const { terminal, log } = shell;
  const endings: [name: string, status: number, end: (pid: number) => unknown][] = [
    ["close", 0, () => terminal.press("q")],
    ["process.exit", 3, () => terminal.press("x")],
    ["a crash", 1, () => terminal.press("t")],
    ["Ctrl-C", 130, () => terminal.press("ctrl+c")],
    ["SIGTERM", 143, (pid: number) => process.kill(pid, "SIGTERM")],
    ["close, with clicks unread", 0, () => clickThenClose(shell)],
    ["Ctrl-Z", 148, () => terminal.press("ctrl+z")],
  ];
  for (const [name, status, end] of endings) {
    // A key's release is on its way as soon as the key is, and only `close` waits for it.
    await end(await shell.start({ ...EVERYTHING, keyReleases: name.startsWith("close") }));
    tally.equal(name, await shell.prompt(), [`status ${status}`, state]);
  }
  await shell.run("fg");
  await terminal.shows(/^row 0\n/);
  await terminal.press("shift+Return", "q");
  tally.check("the keyboard's protocol is back after fg", (await log.upTo(/^q$/)).includes("shift+enter"));
  tally.equal("the end after fg", await shell.prompt(), ["status 0", state]);
}

async function clickThenClose(shell: Shell): Promise<void> {
  await shell.terminal.press("w");
  await shell.log.upTo(/^busy/);
  await shell.x11("xdotool", "mousemove", "60", "60", "click", "1", "mousemove", "20", "20");
  await shell.terminal.settle();
  shell.log.letGo();
}
