import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createEntry, encodeDatabase, encodeEntry } from "@tinfo/terminfo-db";
import { describe, expect, it } from "vitest";
import { tinfo } from "./run.ts";
import { contents, scratch, tic } from "./scratch.ts";

const SOURCE =
  "aa|ab|the first,\n\tam, cols#80, lines@, bel=^G, cr=\\233, Tc,\nbb,\n\tcols#80, bel@, cr=\\r,\n";

async function installed(source = SOURCE, name = "tree") {
  const TERMINFO = join(scratch(), name);
  await tic(TERMINFO, source);
  const run = (line) => tinfo(line.split(" "), { env: { TERMINFO, TERM: "aa" } });
  return { TERMINFO, run, output: async (line) => (await run(line)).stdout };
}

const fileOfFirst = (root) => `${root}/${Object.keys(contents(root)).find((path) => path.endsWith("/aa"))}`;

// The expected text is that of ncurses' programs.
describe("infocmp", () => {
  it("prints TERM's entry", async () => {
    const { TERMINFO, output } = await installed();
    expect(await output("infocmp")).toBe(
      `#\tReconstructed via infocmp from file: ${fileOfFirst(TERMINFO)}\n` +
        "aa|ab|the first,\n\tam,\n\tcols#80, lines@,\n\tbel=^G, cr=\\233,\n",
    );
    expect(await output("infocmp -1xq ab")).toContain("\tam,\n\tTc,\n\tcols#80,\n");
    expect(await output("infocmp -L0q bb")).toBe("bb,columns#80,bell@,carriage_return=\\r,\n");
  });

  it("lists differences, and what is common", async () => {
    const { output } = await installed();
    expect(await output("infocmp aa bb")).toBe(
      "comparing aa to bb.\n    comparing booleans.\n\tam: T:F.\n    comparing numbers.\n" +
        "    comparing strings.\n\tbel: '^G', NULL.\n\tcr: '\\233', '\\r'.\n",
    );
    expect(await output("infocmp -dqx aa bb")).toContain("\tTc: T, F.\n\tlines: @, -.\n\tbel: '^G', @.\n");
    expect(await output("infocmp -cq aa bb")).toMatch(/\txvpa= F.\n\tcols= 80.\n$/);
  });

  it("takes each side from its own place", async () => {
    const [one, other] = [
      await installed(),
      await installed("aa|x y, am, cols#9, bel=^G, cr=\\233,", "x.db"),
    ];
    expect(await one.output(`infocmp -qd -A ${other.TERMINFO} -B ${one.TERMINFO}`)).toContain(
      "\tcols: 9, 80.\n",
    );
    expect((await one.run(`infocmp -A ${other.TERMINFO} xterm`)).status).toBe(1);
  });

  it.each(["-Q1", "-Q2", "-Q3", "-0 -Q2"])("prints with %s what TERMINFO can hold", async (flags) => {
    const { output } = await installed();
    const env = { TERMINFO: await output(`infocmp -qx ${flags}`) };
    expect((await tinfo(["infocmp", "-qx", "ab"], { env })).stdout).toBe(await output("infocmp -qx"));
  });

  it("prints JSON in ASCII", async () => {
    const { TERMINFO, output } = await installed();
    const text = await output("infocmp -x --json");
    expect(text).toMatch(/^[\n -~]+$/);
    expect(JSON.parse(text)).toEqual({
      name: "aa",
      aliases: ["ab"],
      description: "the first",
      origin: { kind: "file", path: fileOfFirst(TERMINFO) },
      flags: { am: true, Tc: true },
      numbers: { cols: 80, lines: null },
      strings: { bel: "\x07", cr: "\x9b" },
    });
    expect(JSON.parse(await output("infocmp -q --json aa bb"))).toEqual({
      names: ["aa", "bb"],
      flags: { am: [true, false] },
      numbers: { lines: [null, false] },
      strings: { bel: ["\x07", null], cr: ["\x9b", "\r"] },
    });
  });

  it.each([
    ["-n aa bb", "-n is not supported"],
    ["-u -C aa bb", "cannot be used together"],
    ["aa bb aa", "too many names"],
    ["-Qx", "-Q takes a whole number"],
    ["-Q4", "-Q takes 1"],
    ["-Q1 --json", "cannot be used together"],
    ["nosuch", "nosuch"],
    ["../a/aa", "not a valid terminal name"],
  ])("refuses %s", async (line, message) => {
    const { run } = await installed();
    expect(await run(`infocmp ${line}`)).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});

describe("toe", () => {
  const LISTING = "aa        \tthe first\nbb        \t(No description)\n";

  it.each(["tree", "x.db"])("lists the first place, a %s", async (name) => {
    const { TERMINFO, output } = await installed(SOURCE, name);
    expect(await output("toe")).toBe(LISTING);
    expect(await output(`toe -h ${TERMINFO}`)).toBe(`#\n#${TERMINFO}:\n#\n${LISTING}`);
  });

  it("lists every place with -a, and goes on past a damaged one", async () => {
    const { TERMINFO } = await installed();
    const damaged = join(scratch(), "x.db");
    writeFileSync(damaged, "junk");
    const env = { TERMINFO: damaged, TERMINFO_DIRS: `${TERMINFO}${delimiter}${TERMINFO}/.` };
    const { status, stdout, stderr } = await tinfo(["toe", "-a"], { env });
    expect([status, stdout.split(LISTING).length - 1, stderr]).toEqual([
      1,
      1,
      expect.stringContaining("damaged"),
    ]);
  });
});

describe("captoinfo", () => {
  const TERMCAP = "# top\none|the first:co#80:tc=two:\ntwo|the second:Qq:tc=vt52:\n# end\n";

  it("keeps comments and tc=, and warns of what it drops", async () => {
    expect(await tinfo(["captoinfo", "-"], { stdin: TERMCAP })).toEqual({
      status: 0,
      stdout: "# top\none|the first,\n\tcols#80, use=two,\ntwo|the second,\n\tuse=vt52,\n# end\n",
      stderr: expect.stringMatching(/^<stdin>:3:16: warning: "Qq"/),
    });
  });

  it("reads TERMCAP as an entry, or as the file of TERM's", async () => {
    const path = join(scratch(), "termcap");
    writeFileSync(path, TERMCAP);
    const run = (env) => tinfo(["captoinfo", "-0x"], { env });
    expect((await run({ TERMCAP: path, TERM: "two" })).stdout).toBe("two|the second,Qq,use=vt52,\n");
    expect((await run({ TERMCAP: path, TERM: "six" })).stderr).toContain('no entry named "six"');
    expect((await run({ TERMCAP: "x|y z:am:tc=w:" })).stdout).toBe("x|y z,am,use=w,\n");
  });

  it("says that a file is empty", async () => {
    expect((await tinfo(["captoinfo", "-"])).stderr).toContain("<stdin> has no entries");
  });

  // By termcap(5): %>xy adds y above x, %B is 16 * (n / 10) + n % 10, and %D is n - 2 * (n % 16).
  it.each([
    ["%>\\036 %d,%d", "31 5", "63,5"],
    ["%>\\036 %d,%d", "30 5", "30,5"],
    ["%B%d,%B%d", "23 79", "35,121"],
    ["%r%D%d,%d", "7 35", "29,7"],
  ])("gives %s arithmetic that works", async (cm, parameters, result) => {
    const { stdout } = await tinfo(["captoinfo", "-"], { stdin: `sum|x y:cm=${cm}:` });
    const { output } = await installed(stdout);
    expect(await output(`tput -Tsum cup ${parameters}`)).toBe(result);
  });
});

describe("every command", () => {
  it("reads a database of termcap text", async () => {
    // A text record is a NUL, the name field, a colon and the fields. It takes the place of a compiled entry of its size.
    const entry = createEntry("old|from BSD", { cbt: "room for the text" });
    const compiled = Buffer.from(encodeEntry(entry));
    const file = Buffer.from(encodeDatabase([entry]));
    file.write("old|from BSD:co#96:".padEnd(compiled.length, ":"), file.indexOf(compiled), "latin1");
    const TERMINFO = join(scratch(), "termcap.db");
    writeFileSync(TERMINFO, file);
    const output = async (...args) => (await tinfo(args, { env: { TERMINFO, TERM: "old" } })).stdout;
    expect(await output("tput", "cols")).toBe("96\n");
    for (const command of ["show", "doctor", "infocmp", "toe"])
      expect(await output(command)).toContain("from BSD");
  });

  it.each([
    "infocmp",
    "infocmp --json",
    "infocmp -x -d aa dumb",
    "toe -h",
    "show",
    "doctor",
    "tput longname",
  ])("%s lets no control character of an entry or a path through", async (line) => {
    const trick = "\x1b]0;x\x07\r\nforged\x9b";
    // Windows allows no control character in a path.
    const TERMINFO = process.platform === "win32" ? scratch() : join(scratch(), trick);
    mkdirSync(join(TERMINFO, "a"), { recursive: true });
    writeFileSync(join(TERMINFO, "a/aa"), encodeEntry(createEntry(`aa|${trick}`, { [trick]: trick })));
    const { stdout } = await tinfo(line.split(" "), { env: { TERMINFO, TERM: "aa" } });
    expect(stdout).toContain("forged");
    expect(Buffer.from(stdout, "latin1").toString()).not.toMatch(/[\0-\x08\v-\x1f\x7f-\x9f]|^forged/m);
  });
});
