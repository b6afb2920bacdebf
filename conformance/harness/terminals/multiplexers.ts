// Terminals that draw on another terminal. For GNU screen and mosh, that other one is what is read.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Cursor, Driver, Launch, Launcher } from "./driver.ts";
import { parseDump } from "./dump.ts";
import { Holder } from "./holder.ts";
import { installed } from "./installed.ts";
import { outputOf, until } from "./processes.ts";
import { xterm } from "./x11.ts";

/** What the user's own terminal would say. */
const OUTER_TERMINAL = "env -u TMUX -u TMUX_PANE -u TERM_PROGRAM -u TERM_PROGRAM_VERSION TERM=xterm-256color";

/** tmux's names for X's keys, where they differ. */
const KEY_NAMES: Record<string, string> = {
  ctrl: "C",
  alt: "M",
  shift: "S",
  Return: "Enter",
  BackSpace: "BSpace",
  Insert: "IC",
  Delete: "DC",
  Prior: "PPage",
  Next: "NPage",
  KP_Enter: "KPEnter",
  ...{ apostrophe: "'", bracketleft: "[", bracketright: "]", underscore: "_" },
};

export const tmux: Launcher = (launch) => inTmux(launch, [launch.program], launch.args);

export const currentTmux: Launcher = (launch) =>
  inTmux(launch, [launch.program], launch.args, installed("conda-forge/bin/tmux"));

export const screen: Launcher = (launch) => {
  const [sockets, settings] = [join(launch.folder, "sockets"), join(launch.folder, "screenrc")];
  mkdirSync(sockets, { mode: 0o700 });
  writeFileSync(settings, "startup_message off\nautodetach off\nhardstatus string %h\n");
  // COLORTERM describes the terminal outside, and screen hands it on although it has no direct colour.
  const variables = [`SCREENDIR=${sockets}`, "COLORTERM=truecolor"];
  const options = ["-U", "-c", settings, ...launch.args];
  return inOuterTerminal(launch, [...variables, "screen", ...options, launch.program]);
};

export const mosh: Launcher = async (launch) => {
  // The server detaches itself. Should we die, it ends when it hears no more from the client.
  const env = { ...launch.env, MOSH_SERVER_NETWORK_TMOUT: "120" };
  const options = ["new", "-i", "127.0.0.1", "-c", "256", ...launch.args];
  const greeting = await outputOf(env, "mosh-server", ...options, "--", launch.program);
  const [, port = "", key] = /MOSH CONNECT (\d+) (\S+)/.exec(greeting) ?? [];
  const variables = [`MOSH_KEY=${key}`, "MOSH_PREDICTION_DISPLAY=never"];
  const driver = await inOuterTerminal(launch, [...variables, "mosh-client", "127.0.0.1", port]);
  return { ...driver, sendsTitleFirst: true };
};

export async function inOuterTerminal(launch: Launch, client: string[]): Promise<Driver> {
  const command = [...OUTER_TERMINAL.split(" "), ...client];
  if (launch.outer === "tmux") return inTmux(launch, command);
  const folder = join(launch.folder, "outer");
  mkdirSync(folder);
  const holder = new Holder(folder, command, folder, launch.processes);
  const driver = await xterm({ ...launch, folder, args: [], program: holder.path, tty: () => holder.tty() });
  await holder.start();
  return driver;
}

async function inTmux(
  launch: Launch,
  command: string[],
  args: string[] = [],
  program = "tmux",
): Promise<Driver> {
  const socket = join(launch.folder, "tmux");
  const client = ["-u", "-f", "/dev/null", "-S", socket];
  const ask = (...words: string[]): Promise<string> =>
    outputOf(launch.env, program, "-N", ...client, ...words);
  launch.processes.start([program, "-D", ...client], launch.env);
  await until("tmux to start", () => {
    launch.processes.assertAlive();
    return existsSync(socket) && ask("show-options", "-s").catch(() => false);
  });
  const size = ["-x", String(launch.size.columns), "-y", String(launch.size.lines)];
  await ask("new-session", "-d", ...size, ...args, "env", ...command);
  return {
    read: async (withScrollback) =>
      parseDump(await ask("capture-pane", "-peN", ...(withScrollback ? ["-S", "-"] : []))),
    copy: () => ask("capture-pane", "-pJ", "-S", "-"),
    async cursor(): Promise<Cursor> {
      const [y, x, flag] = (await ask("display", "-p", "#{cursor_y} #{cursor_x} #{cursor_flag}")).split(" ");
      return { y: Number(y), x: Number(x), isVisible: Number(flag) === 1 };
    },
    hasTitle: async (title) => (await ask("display", "-p", "#{pane_title}")).includes(title),
    press: async (keys) => void (await ask("send-keys", ...keys.map(tmuxKeyName))),
    async type(text: string): Promise<void> {
      const bytes = [...Buffer.from(text.replaceAll("\n", "\r"))];
      await ask("send-keys", "-H", ...bytes.map((byte) => byte.toString(16)));
    },
    resize: async ({ lines, columns }) =>
      void (await ask("resize-window", "-x", String(columns), "-y", String(lines))),
  };
}

function tmuxKeyName(key: string): string {
  if (key === "shift+Tab") return "BTab";
  return key
    .split("+")
    .map((part) => KEY_NAMES[part] ?? part)
    .join("-");
}
