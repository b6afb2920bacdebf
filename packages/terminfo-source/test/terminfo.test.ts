import { describe, expect, it } from "vitest";
import { parseSource } from "../src/index.ts";
import { compile, faultOf, valuesOf, warningsOf } from "./helpers.ts";

const entry = (fields) => `t|a test,\n\t${fields}\n`;

describe("fields, as terminfo(5) has them", () => {
  it.each([
    [String.raw`\E\e`, "\x1b\x1b"],
    [String.raw`\n\l\r\t\b\f\s\a`, "\n\n\r\t\b\f \x07"],
    [String.raw`\^\\\,\:`, "^\\,:"],
    ["^A^a^[^?", "\x01\x01\x1b\x7f"],
    [String.raw`\0\000^@`, "\x80\x80\x80"],
    [String.raw`\033\3771`, "\x1b\xff1"],
    ["%p1%p2%^%d", "%p1%p2%^%d"],
    ["%{65}%{7}", "%'A'%{7}"],
    ["ab\n\t  cd", "abcd"],
    ["é", "\xc3\xa9"],
    ["", ""],
  ])("reads the string %j", (written, bytes) => {
    expect(valuesOf(entry(`u0=${written},`))).toEqual({ u0: bytes });
  });

  it("reads numbers in three bases", () => {
    expect(valuesOf(entry("cols#80, lines#030, it#0x1F, lm#0,"))).toEqual({
      cols: 80,
      lines: 24,
      it: 31,
      lm: 0,
    });
  });

  it("keeps cancels, skips what is commented out, and lets the later field win", () => {
    expect(valuesOf(entry(".am, cols#1, cols#2, ..bel=^G,\n# cr=x,\n\tlines@, cr@,"))).toEqual({
      cols: 2,
      lines: null,
      cr: null,
    });
  });

  it("takes long names", () => {
    expect(valuesOf(entry("auto_right_margin, columns#80,"))).toEqual({ am: true, cols: 80 });
  });

  it("keeps extended capabilities, or says that it drops them", () => {
    const source = entry("Tc, Nn#70000, Ss=x, OTbs, am,");
    expect(valuesOf(source)).toEqual({ Tc: true, Nn: 70000, Ss: "x", OTbs: true, am: true });
    expect(valuesOf(source, { extended: false })).toEqual({ am: true });
    expect(warningsOf(source, { extended: false })[0]).toMatch(
      /^source:2:2: warning: "Tc" is not a standard.*-x/,
    );
  });

  it("warns of a value of the wrong kind, and of a lost comma", () => {
    expect(warningsOf(entry("cols=80,"))[0]).toContain('"cols" is a number, not a string');
    expect(warningsOf(entry("bel=^G\n\tcr=^M,"))[0]).toContain("Is a comma missing?");
  });

  it("tells a comma in a description from the end of the names", () => {
    expect(compile("t|u|big, old terminal, am,\n")[0]).toMatchObject({
      aliases: ["u"],
      description: "big, old terminal",
    });
  });

  it("leaves use= and comments alone when it only parses", () => {
    expect(parseSource("# one\nt|a test,\n\tam, use=nosuch,\n# two\n")).toEqual({
      entries: [
        {
          names: "t|a test",
          capabilities: [{ kind: "flag", name: "am", value: true, extended: false }],
          uses: ["nosuch"],
          comment: "# one\n",
        },
      ],
      closingComment: "# two\n",
    });
  });
});

describe("use=", () => {
  const parents = "p|left one,\n\tcols#1, bel@, Tc, Ss=p,\nq|right one,\n\tcols#2, lines#2, bel=q,\n";

  it("prefers the entry's own fields, then the leftmost parent, whose cancels hide the next", () => {
    expect(valuesOf(entry("use=p, use=q, lines#3,") + parents)).toEqual({
      cols: 1,
      lines: 3,
      Tc: true,
      Ss: "p",
    });
  });

  it("cancels an extended capability of any kind", () => {
    expect(valuesOf(entry("Tc@, Ss@, use=p,") + parents)).toEqual({ cols: 1, Ss: null });
  });

  it("lets a child set what its parent cancels, with no trace of the cancel", () => {
    const [child] = compile(`${entry("Nn#1, use=p,")}p|a parent,\n\tNn@,\n`);
    expect(child.capabilities()).toEqual([{ kind: "number", name: "Nn", value: 1, extended: true }]);
  });

  it("looks in the source before the database", () => {
    expect(valuesOf(entry("use=dumb,"))).toMatchObject({ cols: 80, bel: "\x07" });
    expect(valuesOf(`${entry("use=dumb,")}dumb|my own,\n\tcols#5,\n`)).toEqual({ cols: 5 });
  });

  it("builds an entry that names itself on the installed one", () => {
    expect(valuesOf("dumb|wider still,\n\tcols#132, use=dumb,\n")).toMatchObject({ cols: 132, am: true });
  });

  it("warns once of a slip in a parent", () => {
    expect(warningsOf(`${entry("use=p,")}p|a parent,\n\tcols=1,\n`)).toHaveLength(1);
  });

  it("names a missing parent and a cycle", () => {
    expect(faultOf(entry("am, use=nosuch,"))).toMatchObject({
      code: "MISSING_PARENT",
      message: expect.stringContaining('source:2:6: The parent "nosuch"'),
    });
    expect(faultOf("a|a a,\n\tuse=b,\nb|b b,\n\tuse=c,\nc|c c,\n\tuse=b,\n")).toMatchObject({
      code: "USE_CYCLE",
      message: expect.stringContaining('"b" uses "c" uses "b"'),
    });
    expect(faultOf(entry("use=t,")).code).toBe("USE_CYCLE");
  });

  it("never takes a parent for a path", () => {
    expect(faultOf(entry("use=../x/xterm,")).message).toContain("is not a valid terminal name");
  });
});

describe("errors", () => {
  it("give the file, line, column and the line itself", () => {
    const { code, location, message } = faultOf(entry("am, cols#8o,"), { file: "my.ti" });
    expect([code, location]).toEqual([
      "SYNTAX",
      { file: "my.ti", line: 2, column: 11, lineText: "\tam, cols#8o," },
    ]);
    expect(message).toMatch(/^my.ti:2:11: "cols" needs a whole number.*\n\tam, cols#8o,\n\t {9}\^$/);
  });

  it.each([
    ["t|a test,\nam, cols#80,\n", "must be indented"],
    ["  t|a test,\n", "column 1"],
    ["t|a test\n\tam,\n", "end with a comma"],
    ["t|a test,\n\tbel=^G", "truncated"],
    ["t|a test,\n\tcols#-1,\n", "not negative"],
    ["t|a test,\n\tuse,\n", "use=NAME"],
    ["Dear all,\n", "start it with #"],
    ["Note well: am\n", "start it with #"],
    ["../t|a test,\n", "not a valid terminal name"],
    ["a\\057b|a test,\n", "not a valid terminal name"],
    ["\x1b[32mt|a test,\x1b[0m\n", "colour escape sequences"],
  ])("name the cause in %j", (source, cause) => {
    expect(faultOf(source).message).toContain(cause);
  });

  it("carry no control character of the source or its name", () => {
    const { message } = faultOf(entry("\x1b]0;x\x07\r\u009b,"), { file: "a\x1b\nb" });
    expect(message).not.toMatch(/[\0-\x08\v-\x1f\x7f-\x9f]/);
    expect(message.split("\n")).toHaveLength(3);
  });

  it("refuse what is neither text nor bytes", () => {
    expect(faultOf(undefined).code).toBe("INVALID_ARGUMENT");
  });
});
