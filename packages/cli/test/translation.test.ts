import { join } from "node:path";
import { cur_term } from "@tinfo/terminfo-db";
import { describe, expect, it } from "vitest";
import { tinfo } from "./run.ts";
import { contents, scratch, tic } from "./scratch.ts";

const SOURCE =
  "# one\naa|first,\n\tam, .bw, cols#80, bel=^G,\nbb|the second,\n\tbce, am@, use=first,\n# end\n";

// The expected text is that of ncurses' programs.
describe("translation", () => {
  it.each([
    ["tic -C0 -", "# one\naa|first:am:co#80:bl=^G:\nbb|the second:am@:ut:tc=first:\n# end\n"],
    ["tic -CrT0 -e bb -", "bb|the second:am@:ut:co#80:bl=^G:\n"],
    ["tic -I0a -v2 -e first -", "# one\naa|first,am,.bw,cols#80,bel=^G,\n"],
    ["tic -cI -", ""],
    [
      "infotocap -",
      "# one\naa|first:\\\n\t:am:\\\n\t:co#80:\\\n\t:bl=^G:\nbb|the second:\\\n\t:am@:ut:tc=first:\n# end\n",
    ],
  ])("%s prints, and writes no file", async (line, stdout) => {
    const HOME = scratch();
    expect(await tinfo(line.split(" "), { stdin: SOURCE, env: { HOME } })).toEqual({
      status: 0,
      stdout,
      stderr: "",
    });
    expect(contents(HOME)).toEqual({});
  });

  it("prints the me of tgetstr, and leaves the current terminal alone", async () => {
    const stdin = String.raw`t|x y,sgr0=\E[m^O,rmacs=^O,smacs=^N,sgr=\E[0%?%p1%t;7%;m%?%p9%t^N%e^O%;,`;
    expect((await tinfo(["tic", "-C0", "-"], { stdin })).stdout).toContain(String.raw`:me=\E[0m:`);
    expect(cur_term).toBeNull();
  });

  it.each([
    ["-C0q bb", "bb|the second:co#80:bl=^G:\n"],
    ["-Cr0q bb", "bb|the second:ut:co#80:bl=^G:\n"],
    ["-u0 bb aa", "bb|the second,am@,bce,use=aa,\n"],
    ["-Cq bb aa", "comparing bb to aa.\n\tam: F, T.\n\tut: T, F.\n"],
  ])("infocmp %s", async (line, stdout) => {
    const TERMINFO = scratch();
    await tic(TERMINFO, SOURCE);
    expect((await tinfo(["infocmp", ...line.split(" ")], { env: { TERMINFO } })).stdout).toBe(stdout);
  });

  it("lists places with -D, first the one that is used", async () => {
    const env = { HOME: scratch(), TERMINFO: scratch() };
    expect((await tinfo(["tic", "-D"], { env })).stdout).toBe(
      `${env.TERMINFO}\n${join(env.HOME, ".terminfo")}\n`,
    );
    expect((await tinfo(["infocmp", "-D"], { env })).stdout.split("\n")[0]).toBe(env.TERMINFO);
  });
});
