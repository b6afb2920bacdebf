import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createEntry, encodeEntry } from "@tinfo/terminfo-db";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { BlessedError, patchBlessed } from "../src/index.ts";

type Capabilities = Parameters<typeof createEntry>[1];

const blessed = createRequire(import.meta.url)("blessed");
patchBlessed(blessed);

const scratch = mkdtempSync(join(tmpdir(), "tinfo-"));
afterAll(() => rmSync(scratch, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

/** Writes an entry into a new tree. */
function install(names: string, capabilities: Capabilities): { tree: string; file: string } {
  const entry = createEntry(names, capabilities);
  const tree = mkdtempSync(join(scratch, "tree-"));
  const folder = join(tree, entry.name.charCodeAt(0).toString(16));
  mkdirSync(folder);
  const file = join(folder, entry.name);
  writeFileSync(file, encodeEntry(entry));
  return { tree, file };
}

function tputWith(capabilities: Capabilities, options: object = {}) {
  const { tree } = install("trial|t1|a trial", capabilities);
  return blessed.tput({ terminal: "trial", terminfoPrefix: tree, ...options });
}

describe("reading", () => {
  test("an entry with 32-bit numbers, under blessed's names", () => {
    const tput = tputWith({ colors: 0x100_0000, am: true, bel: "\x07" });
    expect(tput.error).toBe(null);
    expect([tput.colors, tput.max_colors, tput.numbers.max_colors]).toEqual(Array(3).fill(0x100_0000));
    expect([tput.am, tput.bools.auto_right_margin, tput.has("bel")]).toEqual([true, true, true]);
    expect(tput.info).toMatchObject({ name: "trial", names: ["trial", "t1"], desc: "a trial" });
  });

  test("what is absent or cancelled has blessed's values", () => {
    const tput = tputWith([
      { kind: "number", name: "colors", value: null },
      { kind: "string", name: "bold", value: null },
    ]);
    expect([tput.colors, tput.numbers.lines, tput.bce, tput.bold(), tput.cup(1, 1)]).toEqual([
      -1,
      -1,
      false,
      "",
      "",
    ]);
    expect([tput.has("colors"), tput.has("bold"), tput.methods.bold.unsupported]).toEqual([
      false,
      false,
      true,
    ]);
  });

  test("extended capabilities, unless the program declines them", () => {
    const capabilities = { U8: 1, Ss: "\x1b[%p1%d q" };
    expect(tputWith(capabilities).Ss(2)).toBe("\x1b[2 q");
    expect(tputWith(capabilities).brokenACS).toBe(true);
    expect(tputWith(capabilities, { extended: false }).Ss).toBeUndefined();
  });

  test("blessed makes its table of line-drawing characters", () => {
    expect(tputWith({ acsc: "qqxx", pairs: 65_536 }).acscr).toEqual({ "─": "q", "│": "x" });
  });

  test("termcap stays blessed's", () => {
    expect(blessed.tput({ terminal: "vt102", termcap: true }).cup(4, 9)).toBe("\x1b[5;10H");
  });
});

describe("finding", () => {
  test("terminfoFile wins over the name", () => {
    const { file } = install("other", { colors: 70_000 });
    expect(blessed.tput({ terminal: "xterm", terminfoFile: file }).colors).toBe(70_000);
  });

  test("a folder that the program puts first in Tput.ipaths", () => {
    blessed.Tput.ipaths.unshift(install("xterm", { colors: 70_001 }).tree);
    const { colors } = blessed.tput("xterm");
    blessed.Tput.ipaths.shift();
    expect(colors).toBe(70_001);
  });

  test("a name with capitals, which a program hands on in lower case", () => {
    vi.stubEnv("TERMINFO", install("MyTerm", { colors: 52 }).tree);
    vi.stubEnv("TERM", "MyTerm");
    expect(blessed.tput("myterm").colors).toBe(52);
  });

  test("an uninstalled name gets a relative", () => {
    expect(blessed.tput("no-such-256color")).toMatchObject({ colors: 256, error: null });
  });

  test.each(["nonesuch", "a:b"])("%s gets blessed's xterm and its warning, not dumb", (name) => {
    const tput = blessed.tput(name);
    expect([tput.terminal, tput.error.message, tput.cup(0, 0)]).toEqual([
      "xterm",
      "Terminfo not found.",
      "\x1b[1;1H",
    ]);
  });

  test("windows-ansi is still blessed's own entry", () => {
    expect(blessed.tput("windows-ansi").info.file).toMatch(/usr.windows-ansi$/);
  });

  test("a damaged entry gets xterm, or with debug the cause", () => {
    const { tree, file } = install("damaged", {});
    writeFileSync(file, "not an entry at all");
    const options = { terminal: "damaged", terminfoPrefix: tree };
    expect(blessed.tput(options).terminal).toBe("xterm");
    expect(() => blessed.tput({ ...options, debug: true })).toThrow(
      expect.objectContaining({ code: "CORRUPT" }),
    );
  });
});

describe("expanding", () => {
  test("arguments are taken as loosely as blessed takes them", () => {
    const tput = tputWith({ cup: "%i%p1%d;%p2%d", cuu: "%p1%dA", Cs: "<%p1%s>" });
    expect([tput.cup("4", 9.5), tput.cup(Number.NaN, null), tput.cup()]).toEqual(["5;10", "1;1", "1;1"]);
    expect([tput.cuu(), tput.cuu(0), tput.Cs(7), tput.Cs()]).toEqual(["1A", "0A", "<7>", "<>"]);
  });

  test("text is not encoded twice, and holds no delay", () => {
    expect(tputWith({ Cs: "\x9d%p1%s\x9c$<5>" }).Cs("À世🙂$<5>")).toBe("\x9dÀ世🙂$<5>\x9c");
  });

  test("delays are dropped, unless blessed is to carry them out", () => {
    const capabilities = { el: "K$<2.5*/>", dl: "M$<%p1%d>" };
    expect([tputWith(capabilities).el(), tputWith(capabilities).dl(3)]).toEqual(["K", "M"]);
    expect(tputWith(capabilities, { padding: true }).el()).toBe("K$<2.5*/>");
  });

  test("a string with no parameters is sent as it is", () => {
    expect(tputWith({ smacs: "\x1b%G^A\\n" }).smacs()).toBe("\x1b%G^A\\n");
  });

  test("a stored NUL is one byte in UTF-8", () => {
    expect(tputWith({ el: "K\x80" }).el()).toBe("K\0");
  });

  test("each terminal has its own static variables", () => {
    const capabilities = { setaf: "%p1%PA", op: "%gA%d" };
    const [first, second] = [tputWith(capabilities), tputWith(capabilities)];
    first.setaf(7);
    expect([first.op(), second.op()]).toEqual(["7", "0"]);
  });

  test("stringify gives strings for what takes no parameters", () => {
    const tput = tputWith({ el: "K$<3>", cuu: "%p1%dA" }, { stringify: true });
    expect([tput.el, tput.cuu(2)]).toEqual(["K", "2A"]);
  });

  test("init_file gives the file's contents", () => {
    const path = join(scratch, "tabs");
    writeFileSync(path, "contents");
    expect(tputWith({ if: path }).init_file()).toBe("contents");
  });
});

describe("patchBlessed", () => {
  test("a second call changes nothing, also with a namespace object", () => {
    const before = blessed.Tput.prototype.readTerminfo;
    patchBlessed({ default: blessed });
    expect(blessed.Tput.prototype.readTerminfo).toBe(before);
  });

  test.each([undefined, null, "blessed", {}])("%s is not blessed", (value) => {
    expect(() => patchBlessed(value as object)).toThrow(
      expect.objectContaining({ code: "INVALID_ARGUMENT" }),
    );
  });

  test("other internals are refused, and left as they were", () => {
    class Tput {}
    expect(() => patchBlessed({ Tput })).toThrow(BlessedError);
    expect(() => patchBlessed({ Tput })).toThrow(expect.objectContaining({ code: "UNSUPPORTED_VERSION" }));
    expect(Object.keys(Tput.prototype)).toEqual([]);
  });
});
