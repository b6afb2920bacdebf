// examples/ssh, on loopback, with OpenSSH's client in a real terminal.
import { statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLEAN_ENV, scratchFolder } from "../harness/oracle.ts";
import { CHECKOUT, shell } from "../harness/shell.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { type RealTerminal, type TerminalOptions, until, withTerminal } from "../harness/terminals/index.ts";
import { Processes, readIfThere } from "../harness/terminals/processes.ts";
import type { Size } from "../harness/terminals/tty.ts";

const TITLE = "served.txt";
const LINES = 1000;
/** What the frames of a stall would come to. OpenSSH itself takes in 1 MiB before it stops. */
const STALLED_BYTES = 4_000_000;

/** The user's own settings and keys play no part. */
const CLIENT_OPTIONS = ["BatchMode=yes", "PubkeyAuthentication=no", "IdentityAgent=none", "LogLevel=ERROR"];

export default async function ssh(report: Report): Promise<void> {
  const processes = new Processes();
  try {
    const server = await Server.start(processes);
    await readAndResize(server, report.tally("a reader scrolls, resizes and leaves"));
    await stallAndResume(server, report);
    await disconnect(server, report.tally("a client that vanishes is let go"));
    await sendOddRequests(server, report.tally("the server's defaults and limits"));
    report.tally("the server lives, and has printed no error").equal("its errors", processes.complaints, "");
    processes.assertAlive();
  } finally {
    await processes.end();
  }
}

class Server {
  /** The command that it prints for its users. */
  client: string[] = [];
  #log = "";

  static async start(processes: Processes): Promise<Server> {
    const file = join(scratchFolder(), TITLE);
    const lines = Array.from({ length: LINES }, (_, index) => `row${index + 1}: ${"12 ab ".repeat(10)}`);
    writeFileSync(file, lines.join("\n"));
    const server = new Server();
    const main = [process.execPath, ...process.execArgv, join(CHECKOUT, "examples/ssh/main.ts"), file];
    processes.start(main, CLEAN_ENV, ["ignore", "pipe", "pipe"]).stdout?.on("data", (text: Buffer): void => {
      server.#log += text;
    });
    const [, words = ""] = await server.logs(/^ssh (.*)\n/m);
    const options = CLIENT_OPTIONS.flatMap((option) => ["-o", option]);
    server.client = ["ssh", "-F", "/dev/null", ...options, ...words.split(" ")];
    return server;
  }

  /** Waits for a line of the log, and forgets all up to it. */
  async logs(pattern: RegExp): Promise<RegExpExecArray> {
    const match = await until(
      () => `the server to log ${pattern}:\n${this.#log}`,
      () => pattern.exec(this.#log),
    );
    this.#log = this.#log.slice(match.index + match[0].length);
    return match;
  }
}

/** Waits until the pager fills the terminal, from that row of the file on, above its status line. */
async function showsFrom(terminal: RealTerminal, first: number): Promise<true> {
  const rows = Array.from({ length: terminal.size.lines - 1 }, (_, y) => `.*row${first + y}:( 12 ab){10}\n`);
  await terminal.shows(new RegExp(`^${rows.join("")}.*${TITLE}.*$`));
  return true;
}

function showsEnd(terminal: RealTerminal): Promise<true> {
  return showsFrom(terminal, LINES - terminal.size.lines + 2);
}

async function readAndResize(server: Server, tally: Tally): Promise<void> {
  for (const name of ["xterm", "kitty", "tmux"] as const) {
    await withTerminal(name, { command: server.client }, async (terminal) => {
      tally.check(`${name}: the first page`, await showsFrom(terminal, 1));
      await terminal.press("Down", "j");
      tally.check(`${name}: two rows further`, await showsFrom(terminal, 3));
      for (const size of [
        { lines: 10, columns: 90 },
        { lines: 40, columns: 100 },
      ]) {
        await terminal.resize(size);
        tally.check(`${name}: ${size.lines} lines`, await showsFrom(terminal, 3));
      }
      await terminal.press("q");
      tally.equal(`${name}: ssh's status`, await terminal.exited(), 0);
      await server.logs(/has left/);
      await terminal.settle();
      tally.equal(`${name}: what is left`, (await terminal.lines()).join(""), "");
    });
  }
}

/** The client's output goes through tee, which counts it, and which can be stopped while keys still get through. */
function withStallableClient(
  server: Server,
  work: (terminal: RealTerminal, tee: number, client: number) => Promise<void>,
): Promise<void> {
  const withPid = (name: string): string => `sh -c 'echo $$ > ~/${name}.pid; exec "$@"' sh`;
  const pipeline = `${withPid("ssh")} "$@" | ${withPid("tee")} tee ~/received`;
  const command = ["sh", "-c", pipeline, "sh", ...server.client];
  return withTerminal("tmux", { command, lines: 200, columns: 100 }, async (terminal) => {
    await showsFrom(terminal, 1);
    const pidOf = (name: string): number => Number(readIfThere(join(terminal.folder, `${name}.pid`)));
    await work(terminal, pidOf("tee"), pidOf("ssh"));
  });
}

function received(terminal: RealTerminal): number {
  return statSync(join(terminal.folder, "received")).size;
}

/** Stops the client's reading, and has the server draw STALLED_BYTES' worth. Each resize is a whole new picture. */
async function stall(server: Server, terminal: RealTerminal, tee: number): Promise<void> {
  const frames = Math.ceil(STALLED_BYTES / received(terminal));
  process.kill(tee, "SIGSTOP");
  for (let frame = 1; frame <= frames; frame++)
    await resize(server, terminal, { lines: 200, columns: 100 + (frame % 2) });
}

async function resize(server: Server, terminal: RealTerminal, size: Size): Promise<void> {
  await terminal.resize(size);
  await server.logs(new RegExp(`is now ${size.columns} by ${size.lines}`));
}

function stallAndResume(server: Server, report: Report): Promise<void> {
  const tally = report.tally("a client that stalls costs little, and catches up");
  return withStallableClient(server, async (terminal, tee) => {
    await stall(server, terminal, tee);
    await withTerminal("tmux", { command: server.client }, async (other) => {
      tally.check("another client is served meanwhile", await showsFrom(other, 1));
    });
    await server.logs(/has left/);
    await resize(server, terminal, { lines: 30, columns: 95 });
    await terminal.press("G");
    await resize(server, terminal, { lines: 30, columns: 90 });

    process.kill(tee, "SIGCONT");
    tally.check("it shows the newest picture", await showsEnd(terminal));
    const bytes = received(terminal);
    report.note(`of frames worth ${STALLED_BYTES} bytes, a stalled client was sent ${bytes}`);
    tally.check(`${bytes} bytes are too few for the stall to have reached the server`, bytes > 2 ** 20);
    tally.check(`${bytes} bytes were kept for it`, bytes < STALLED_BYTES / 2);
    await terminal.press("g");
    tally.check("it goes on working", await showsFrom(terminal, 1));
    await terminal.press("q");
    await server.logs(/has left/);
  });
}

async function disconnect(server: Server, tally: Tally): Promise<void> {
  for (const isStalled of [false, true]) {
    await withStallableClient(server, async (terminal, tee, client) => {
      if (isStalled) await stall(server, terminal, tee);
      process.kill(client, "SIGKILL");
      const [, outcome] = await server.logs(/(has left|session failed.*)/);
      tally.equal(isStalled ? "while stalled" : "while reading", outcome, "has left");
    });
  }
}

async function sendOddRequests(server: Server, tally: Tally): Promise<void> {
  const port = Number(server.client[server.client.indexOf("-p") + 1])
    .toString(16)
    .toUpperCase()
    .padStart(4, "0");
  const sockets = ["tcp", "tcp6"].map((table) => readIfThere(`/proc/net/${table}`)).join("");
  const listening = [...sockets.matchAll(new RegExp(`(\\w+):${port} 0+:0000 0A`, "g"))];
  tally.equal(
    "it listens on 127.0.0.1 alone",
    listening.map(([, address]) => address),
    ["0100007F"],
  );

  const [program = "", ...args] = server.client;
  const withoutTty = shell(CHECKOUT, program, "-T", ...args).output;
  tally.check(`without a terminal: ${withoutTty}`, /^1: The pager needs a terminal/.test(withoutTty));
  const withCommand = shell(CHECKOUT, program, ...args, "true").output;
  tally.check(`with a command: ${withCommand}`, /^255: exec request failed/.test(withCommand));

  const refusals = { "../x/xterm": /not the name of a terminal/, dumb: /cannot draw on your terminal/ };
  for (const [TERM, reason] of Object.entries(refusals)) {
    await withTerminal("tmux", { command: server.client, env: { TERM } }, async (terminal) => {
      await terminal.shows(reason);
      tally.equal(`the status under TERM=${TERM}`, await terminal.exited(), 1);
    });
  }

  const claimHugeSize = [
    "sh",
    "-c",
    'stty rows 30000 cols 30000; exec "$@" > /dev/null',
    "sh",
    ...server.client,
  ];
  const cases: [TerminalOptions, string][] = [
    [{ command: server.client, env: { TERM: "novel-256color" } }, "xterm-256color at 80 by 24"],
    [{ command: claimHugeSize }, "tmux-256color at 500 by 200"],
  ];
  for (const [options, expected] of cases) {
    await withTerminal("tmux", options, async () => {
      tally.equal("the screen", (await server.logs(/has come, with (.*)\./))[1], expected);
    });
    await server.logs(/has left/);
  }
}
