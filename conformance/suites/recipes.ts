// Runs each program of docs/recipes.md as its reader would.
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { CLEAN_ENV, scratchFolder } from "../harness/oracle.ts";
import { CHECKOUT, shell } from "../harness/shell.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { type RealTerminal, textOf, until, withTerminal } from "../harness/terminals/index.ts";
import { Processes } from "../harness/terminals/processes.ts";
import { BIN } from "../oracles/tools.ts";
import { withPage } from "../runtimes/browser.ts";

const NODE = process.execPath;

/** By the recipe's heading. Each is given the path of its program. */
const TRIALS: Record<string, (program: string, tally: Tally) => Promise<void>> = {
  "Coloured output": colouredOutput,
  "A table": table,
  "A progress display": progressDisplay,
  "A spinner and a child process": spinner,
  "A question": question,
  "A line of text": lineOfText,
  "A full-screen program": fullScreen,
  "A picker whose output is piped": picker,
  "An SSH server": sshServer,
  "A browser terminal": browserTerminal,
  "A unit test": unitTest,
  "A true entry over SSH": trueEntry,
};

export default async function recipes(report: Report): Promise<void> {
  // Inside this package, where the imports resolve.
  const folder = join(CHECKOUT, "conformance/.cache/recipes");
  mkdirSync(folder, { recursive: true });
  const page = readFileSync(join(CHECKOUT, "docs/recipes.md"), "utf8");
  const found = [...page.matchAll(/^## (.*?)\n.*?^```(ts|sh)\n(.*?)^```/gms)];
  const headings = found.map(([, heading]) => heading);
  report.tally("each recipe has a trial").equal("the headings", headings, Object.keys(TRIALS));
  for (const [index, [, heading = "", language, code = ""]] of found.entries()) {
    const program = join(folder, `${index}.${language === "ts" ? "mjs" : "sh"}`);
    writeFileSync(program, language === "ts" ? transformSync(code, { loader: "ts" }).code : code);
    const tally = report.tally(heading);
    await TRIALS[heading]?.(program, tally).catch((error) => tally.check(String(error), false));
  }
}

/** The lines that a program which succeeds leaves on the screen and above it. */
async function leftBehind(terminal: RealTerminal, tally: Tally): Promise<string[]> {
  tally.equal("the status", await terminal.exited(), 0);
  await terminal.settle();
  return (await terminal.history()).map(textOf).filter((line) => line !== "");
}

async function colouredOutput(program: string, tally: Tally): Promise<void> {
  tally.equal("a pipe", shell(CHECKOUT, NODE, program).output, "ok 12 tests passed\n");
  const cases: [env: Record<string, string>, colors: number[]][] = [
    [{}, [2, 1]],
    [{ NO_COLOR: "1" }, [-1, -1]],
  ];
  for (const [env, colors] of cases) {
    await withTerminal("tmux", { command: [NODE, program], env }, async (terminal) => {
      tally.equal("the text", await leftBehind(terminal, tally), ["ok 12 tests passed", "failed 1 test"]);
      const shown = (await terminal.rows()).slice(0, 2).map((row) => row[0]?.foreground);
      tally.equal(`the colours with ${JSON.stringify(env)}`, shown, colors);
    });
  }
}

async function table(program: string, tally: Tally): Promise<void> {
  const piped = "parser.ts  passed\n日本語.ts  failed in the second of its three tests\n";
  tally.equal("a pipe", shell(CHECKOUT, NODE, program).output, piped);
  await withTerminal("tmux", { lines: 5, columns: 24, command: [NODE, program] }, async (terminal) => {
    tally.equal("24 columns", await leftBehind(terminal, tally), [
      "parser.ts  passed",
      "日本語.ts  failed in th…",
    ]);
  });
}

function spinner(program: string, tally: Tally): Promise<void> {
  return withTerminal("tmux", { command: [NODE, program] }, async (terminal) => {
    tally.equal("the text", await leftBehind(terminal, tally), ["one", "two", "Built"]);
  });
}

async function progressDisplay(program: string, tally: Tally): Promise<void> {
  const lines = ["compiled parser.ts", "compiled printer.ts", "compiled main.ts", "3 files compiled"];
  tally.equal("a pipe", shell(CHECKOUT, NODE, program).output, `${lines.join("\n")}\n`);
  await withTerminal("tmux", { command: [NODE, program] }, async (terminal) => {
    tally.equal("a terminal", await leftBehind(terminal, tally), lines);
  });
}

function question(program: string, tally: Tally): Promise<void> {
  return withTerminal("tmux", { command: [NODE, program] }, async (terminal) => {
    await terminal.shows(/\[y\/N\]/);
    await terminal.press("y");
    tally.equal("the text", await leftBehind(terminal, tally), [
      "Overwrite out.txt? [y/N] y",
      "Overwritten.",
    ]);
  });
}

function lineOfText(program: string, tally: Tally): Promise<void> {
  return withTerminal("tmux", { command: [NODE, program] }, async (terminal) => {
    await terminal.shows(/\[y\/N\]/);
    await terminal.press("y");
    await terminal.shows(/Name:/);
    await terminal.press("Return");
    await terminal.shows(/Name:\nName:/);
    await terminal.press("x", "Return");
    tally.equal("the last line", (await leftBehind(terminal, tally)).at(-1), "Welcome, x.");
  });
}

function fullScreen(program: string, tally: Tally): Promise<void> {
  return withTerminal("tmux", { command: [NODE, program] }, async (terminal) => {
    await terminal.shows(/Count: 0/);
    await terminal.press("Up", "Up", "Up", "Down");
    await terminal.resize({ lines: 5, columns: 40 });
    await terminal.shows(/^.{40}\n. Count: 2 +.\n.*\n. up and down count, q quits +.\n.{40}$/);
    await terminal.press("q");
    tally.equal("what is left", await leftBehind(terminal, tally), []);
  });
}

function picker(program: string, tally: Tally): Promise<void> {
  const command = ["sh", "-c", `printf 'one\\ntwo\\nthree\\n' | "$@" | tr a-z A-Z`, "sh", NODE, program];
  return withTerminal("tmux", { command }, async (terminal) => {
    await terminal.shows(/> one\n {2}two\n {2}three/);
    await terminal.press("Down", "Return");
    tally.equal("what is left", await leftBehind(terminal, tally), ["TWO"]);
  });
}

async function sshServer(program: string, tally: Tally): Promise<void> {
  const processes = new Processes();
  try {
    let log = "";
    processes.start([NODE, program], CLEAN_ENV, ["ignore", "pipe", "pipe"]).stdout?.on("data", (text) => {
      log += text;
    });
    const [, port = ""] = await until("the server's port", () => /^ssh -p (\d+) 127\.0\.0\.1\n/.exec(log));
    // The user's own settings and keys play no part.
    const options = ["StrictHostKeyChecking=no", "UserKnownHostsFile=/dev/null", "LogLevel=QUIET"]
      .concat("PubkeyAuthentication=no", "IdentityAgent=none")
      .flatMap((option) => ["-o", option]);
    const command = ["ssh", "-F", "/dev/null", ...options, "-p", port, "127.0.0.1"];
    await withTerminal("tmux", { command }, async (terminal) => {
      await terminal.shows(/Welcome to tmux-256color/);
      await terminal.press("a");
      tally.equal("what is left", await leftBehind(terminal, tally), []);
    });
    tally.equal("the server's errors", processes.complaints, "");
  } finally {
    await processes.end();
  }
}

function browserTerminal(program: string, tally: Tally): Promise<void> {
  const { outputFiles } = buildSync({ entryPoints: [program], bundle: true, format: "esm", write: false });
  return withPage(outputFiles[0]?.text ?? "", async (page) => {
    await page.getByText("Press any key").waitFor();
    await page.keyboard.press("Control+ArrowUp");
    const shown = await page.getByText("That was").textContent();
    tally.equal("the text", shown?.trim(), "That was ctrl+up");
  });
}

async function unitTest(program: string, tally: Tally): Promise<void> {
  const { ok, output } = shell(CHECKOUT, NODE, "--test-reporter=tap", program);
  tally.check(output, ok && output.includes("# pass 1\n"));
}

/** kitty on a host that has never heard of its TERM. ncurses' own tput then judges the entry. */
function trueEntry(program: string, tally: Tally): Promise<void> {
  const commands = scratchFolder();
  writeFileSync(join(commands, "tinfo"), `#!/bin/sh\nexec "${NODE}" "${BIN}" "$@"\n`);
  chmodSync(join(commands, "tinfo"), 0o755);
  const env = { TERM: "novel", PATH: `${commands}:${CLEAN_ENV.PATH}` };
  const script = `tput colors; sh -e "$0" 2> /dev/null && tput colors && tput Smulx 3 | cat -v`;
  return withTerminal("kitty", { command: ["sh", "-c", script, program], env }, async (terminal) => {
    const expected = ['tput: unknown terminal "novel"', "256", "^[[4:3m"];
    tally.equal("before and after", await leftBehind(terminal, tally), expected);
  });
}
