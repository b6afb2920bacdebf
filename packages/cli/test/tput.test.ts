import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createEntry, encodeEntry } from "@tinfo/terminfo-db";
import { afterAll, describe, expect, it } from "vitest";
import { tinfo } from "./run.ts";

const TERMINFO = mkdtempSync(join(tmpdir(), "tinfo-"));
afterAll(() => rmSync(TERMINFO, { recursive: true }));
mkdirSync(join(TERMINFO, "q"));
writeFileSync(join(TERMINFO, "tabs"), "(file)");
const ENTRIES = {
  q: {
    am: true,
    cols: 20,
    clear: "(clear)$<5>",
    E3: "(E3)",
    cup: "(%p1%d,%p2%d)",
    pfkey: "(%p1%d=%p2%s)",
    bold: "\x9b1m",
    is1: "(is1)",
    is2: "(is2)",
    rs2: "(rs2)",
    it: 9,
    tbc: "(tbc)",
    hts: "(hts)",
    if: join(TERMINFO, "tabs"),
  },
  qlarge: { if: join(TERMINFO, "large") },
  qbare: { if: join(TERMINFO, "missing") },
};
for (const [name, values] of Object.entries(ENTRIES)) {
  writeFileSync(join(TERMINFO, "q", name), encodeEntry(createEntry(`${name}|a test`, values)));
}

const tput = (line, options = {}) =>
  tinfo(["tput", ...line.split(" ").filter(Boolean)], {
    env: { TERMINFO, TERM: "q", LINES: "7" },
    ...options,
  });

describe("tput", () => {
  it.each([
    ["cup 1 0x10 bold", 0, "(1,16)\x9b1m"],
    ["cup", 0, "(%p1%d,%p2%d)"],
    ["pfkey 1 é", 0, "(1=\xc3\xa9)"],
    ["pfkey 1 $<99999/>", 0, "(1=$<99999/>)"],
    ["am", 0, ""],
    ["bw", 1, ""],
    ["smul", 1, ""],
    ["cols xmc lines", 0, "20\n-1\n7\n"],
    ["-Tq lines", 0, "24\n"],
    ["clear", 0, "(clear)(E3)"],
    ["-x clear", 0, "(clear)"],
    ["-T qbare clear", 2, ""],
    ["longname", 0, "a test"],
    ["", 2, ""],
    ["-T qnone cols", 3, ""],
    ["bold 1", 0, "\x9b1m"],
    ["cup 1 2 3 0x4 bold 0", 0, "(1,2)\x9b1m"],
    ["bold 08", 4, "\x9b1m"],
    ["cols 1", 4, "20\n"],
    ["pfkey 1 a 2", 4, "(1=a)"],
    ["bold nonsense", 4, "\x9b1m"],
  ])("%j exits with %i and sends %j", async (line, status, stdout) => {
    expect(await tput(line)).toMatchObject({ status, stdout });
  });

  it("needs TERM, except on Windows", async () => {
    expect(await tput("colors", { env: { OS: "Windows_NT" } })).toMatchObject({ status: 0, stdout: "256\n" });
    expect((await tput("colors", { env: {} })).status).toBe(2);
    expect((await tput("-T qnone colors", { env: { OS: "Windows_NT" } })).status).toBe(3);
  });

  it("runs a script, and adds the number of failures to 4", async () => {
    expect(await tput("-S", { stdin: "\ufeffcup 1 2\r\n\r\nbw\nsmul\ncols" })).toMatchObject({
      status: 6,
      stdout: "(1,2)20\n",
    });
  });

  it("names a line that is not UTF-8, and sends nothing of it", async () => {
    const stdin = Buffer.from("cols\r\nCs caf\xe9\r\n", "latin1");
    const { status, stdout, stderr } = await tput("-S", { stdin });
    expect([status, stdout]).toEqual([2, "20\n"]);
    expect(stderr).toContain("line 2 of the input is not UTF-8");
  });

  it("stops an endless script when its reader has gone", async () => {
    const bin = fileURLToPath(new URL("../dist/bin.js", import.meta.url));
    const child = spawn(process.execPath, [bin, "tput", "-T", "xterm", "-S"]);
    child.stdout.destroy();
    child.stdin.write("bold\n");
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  it.each(["utf16le", "utf16be"])("reads %s with a byte-order mark", async (encoding) => {
    const bytes = Buffer.from("\ufeffpfkey 1 é\r\ncols", "utf16le");
    const stdin = encoding === "utf16be" ? bytes.swap16() : bytes;
    expect(await tput("-S", { stdin })).toMatchObject({ status: 0, stdout: "(1=\xc3\xa9)20\n" });
  });

  it("names UTF-16 without one as the fault of a script", async () => {
    expect((await tput("-S", { stdin: Buffer.from("bold\n", "utf16le") })).stderr).toContain("UTF-16");
  });

  it("initialises in the order of terminfo(5), and resets with the init strings as a fallback", async () => {
    const calls = [];
    const stty = (args) => calls.push(args.join(" ")) && "24 20";
    const rest = `\r(tbc)${`${" ".repeat(9)}(hts)`.repeat(2)}\r(file)`;
    expect((await tput("init", { stty })).stdout).toBe(`(is1)(is2)${rest}`);
    expect(calls).not.toContain("sane");
    expect((await tput("reset", { stty })).stdout).toBe(`(is1)(rs2)${rest}`);
    expect(calls).toContain("sane");
  });

  it.each([
    [1 << 20, 0],
    [(1 << 20) + 1, 4 + constants.errno.EINVAL],
  ])("exits for an init file of %i bytes with %i", async (size, status) => {
    writeFileSync(join(TERMINFO, "large"), "x".repeat(size));
    expect((await tput("-T qlarge init", { stty: () => "24 80" })).status).toBe(status);
  });

  it("exits with 4 plus errno when there is no terminal, or no init file", async () => {
    expect((await tput("init")).status).toBe(10);
    expect((await tput("-T qbare init", { stty: () => "24 80" })).status).toBe(6);
  });
});

describe("clear and reset", () => {
  const env = { TERMINFO, TERM: "q" };
  /** An stty that records its calls, and prints what `answers` has for each. */
  const sttyWith = (answers) => {
    const calls = [];
    return { calls, stty: (args) => calls.push(args.join(" ")) && (answers[args[0]] ?? "") };
  };

  it.each([
    ["clear", 0, "(clear)(E3)"],
    ["clear -x", 0, "(clear)"],
    ["clear -T qbare", 1, ""],
    ["clear -T qnone", 1, ""],
  ])("%s exits with %i and sends %j", async (line, status, stdout) => {
    expect(await tinfo(line.split(" "), { env })).toMatchObject({ status, stdout });
  });

  it("resets on standard error, and keeps the user's erase key", async () => {
    const { calls, stty } = sttyWith({ size: "24 9", "-a": "intr = <undef>; erase = ^H; -ixany iutf8" });
    const outcome = await tinfo(["reset"], { env, stty });
    expect(outcome).toEqual({ status: 0, stdout: "", stderr: "(is1)(rs2)\r(tbc)\r(file)\r" });
    expect(calls).toContain("sane erase ^H iutf8");
  });

  it("brings echo back even if TERM is unknown", async () => {
    const { calls, stty } = sttyWith({ size: "24 80" });
    expect((await tinfo(["reset", "qnone"], { env, stty })).status).toBe(1);
    expect(calls).toContain("sane");
  });

  it.each(["0 0\n", ""])("gives a size to a tty whose stty reports %j", async (size) => {
    const { calls, stty } = sttyWith({ size });
    await tinfo(["tput", "init"], { env, stty });
    expect(calls).toContain("rows 24 columns 20");
  });
});

describe("the command line", () => {
  it("gives help on help", async () => {
    expect(await tinfo(["help", "--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("COMMAND"),
    });
  });

  it("refuses a flag or a command by name", async () => {
    expect(await tput("-xq bold")).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("-q is not"),
    });
    expect(await tinfo(["constructor"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"constructor"'),
    });
  });

  it("echoes no control character in a message", async () => {
    expect((await tput("\x1b[2J")).stderr).toContain("^[[2J");
  });

  it("has help and a version", async () => {
    expect((await tinfo(["--help"])).stdout).toMatch(/show.*\n.*tput/);
    expect((await tput("--help")).stdout).toContain("-T NAME");
    expect((await tinfo(["--version"])).stdout).toMatch(/^tinfo \d+\.\d+\.\d+\n$/);
  });
});
