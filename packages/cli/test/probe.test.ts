import { compileSource } from "@tinfo/terminfo-source";
import xterm from "@xterm/headless";
import { describe, expect, it } from "vitest";
import { main } from "../src/index.ts";

/** Runs a command whose user sits at xterm.js. Its output is piped, unless `isTTY`. */
async function inXtermJs(args, env, { isTTY = true, isDeaf = false } = {}) {
  const screen = new xterm.Terminal({ allowProposedApi: true });
  const outcome = { stdout: "", stderr: "", opened: 0, closed: 0 };
  const stream = (name) => ({ isTTY, write: (bytes) => (outcome[name] += Buffer.from(bytes)) });
  const openTerminal = async () => {
    outcome.opened++;
    return { input: screen, output: isDeaf ? { write() {} } : screen, close: () => outcome.closed++ };
  };
  const io = { stdin: [], stdout: stream("stdout"), stderr: stream("stderr"), stty() {}, openTerminal };
  const status = await main(args, { ...io, env: { LANG: "C.UTF-8", ...env } });
  expect(outcome.closed).toBe(outcome.opened);
  return { status, ...outcome, plain: outcome.stdout.replace(/\x1b(\[[\d;:]*m|\(B)/g, "") };
}

describe("probe", () => {
  it.each([
    [[], "xterm", "xterm"],
    [[], "unheard-of", "unheard-of"],
    [["--name", "mine"], "xterm", "mine"],
  ])("with %j under %s prints the source of %s", async (args, TERM, name) => {
    const { status, stdout } = await inXtermJs(["probe", ...args], { TERM }, { isTTY: false });
    const [entry] = compileSource(stdout, { extended: true });
    expect([status, entry.name, entry.aliases]).toEqual([0, name, []]);
    expect(entry.caps).toMatchObject({
      colors: 256,
      Tc: true,
      EmojiFlag: true,
      Sync: expect.stringContaining("2026"),
    });
    expect(entry.flag("RGB")).toBe(false);
  });

  it("prints JSON", async () => {
    const answers = JSON.parse((await inXtermJs(["probe", "--json"], { TERM: "xterm" })).stdout);
    expect(answers).toMatchObject({
      status: "answered",
      name: "xterm.js",
      entry: { numbers: { colors: 256 } },
    });
    expect(answers.findings).toContainEqual(expect.objectContaining({ capability: "Sync", supported: true }));
  });

  it.each([
    [["--timeout", "1"], "xterm", 1, "did not answer"],
    [[], "dumb", 1, "not safe to send queries"],
    [["--timeout", "soon"], "xterm", 2, "milliseconds"],
    [["--name", "a,b"], "xterm", 2, "not a valid entry name"],
    [["xterm"], "xterm", 2, "takes no terminal name"],
  ])("with %j under %s prints no entry", async (args, TERM, status, message) => {
    const outcome = await inXtermJs(["probe", ...args], { TERM }, { isDeaf: true });
    expect(outcome).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
  });
});

it("doctor says where the entry and the terminal disagree", async () => {
  const { stdout } = await inXtermJs(["doctor"], { TERM: "xterm" });
  expect(stdout).toMatch(/Terminal\n {2}xterm\.js\n.*\(Sync\) +supported, but missing from the entry/s);
});

it("doctor fixes an unknown TERM on the spot if the terminal answers", async () => {
  const { stdout } = await inXtermJs(["doctor"], { TERM: "xterm-novel" });
  expect(stdout).toMatch(/Problems\n.*No usable terminfo entry.*\n +tinfo probe \| tinfo tic -x -\n/);
});

it("show marks what the terminal confirmed, and not what its version implies", async () => {
  const { plain } = await inXtermJs(["show"], { TERM: "xterm" });
  expect(plain).toMatch(/xterm\.js.*mouse,.*bracketed paste\*.*synchronized output\*.*24-bit RGB\n/s);
});

it.each([
  [["show", "--no-probe"], true],
  [["show", "vt100"], true],
  [["show"], false],
  [["doctor", "--no-probe"], true],
  [["doctor", "vt100"], true],
  [["doctor"], false],
])("%j asks nothing (to a tty: %s)", async (args, isTTY) => {
  expect((await inXtermJs(args, { TERM: "xterm" }, { isTTY })).opened).toBe(0);
});
