import { EventEmitter } from "node:events";
import unicode11 from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { live, wrap } from "../src/index.ts";

/** A tty with xterm.js behind it. */
class Tty extends EventEmitter {
  isTTY = true;
  rows: number;
  columns: number;
  writes: string[] = [];
  emulator: xterm.Terminal;

  constructor(rows = 4, columns = 10) {
    super();
    this.rows = rows;
    this.columns = columns;
    this.emulator = new xterm.Terminal({ rows, cols: columns, allowProposedApi: true, scrollback: 10_000 });
    this.emulator.loadAddon(new unicode11.Unicode11Addon());
    this.emulator.unicode.activeVersion = "11";
    this.emulator.write("$ tool\r\n");
  }

  write(bytes: Uint8Array) {
    this.writes.push(Buffer.from(bytes).toString());
    this.emulator.write(Uint8Array.from(bytes));
  }

  async buffer() {
    await new Promise<void>((resolve) => this.emulator.write("", resolve));
    return this.emulator.buffer.active;
  }

  async resize(rows: number, columns: number) {
    await this.buffer();
    this.emulator.resize(columns, rows);
    Object.assign(this, { rows, columns });
    this.emit("resize");
  }

  /** The lines after the prompt, as a user would copy them. */
  async lines() {
    const buffer = await this.buffer();
    let text = "";
    for (let y = 0; y < buffer.length; y++) {
      const line = buffer.getLine(y)!;
      text += (line.isWrapped ? "" : "\n") + line.translateToString(true);
    }
    const [prompt, ...lines] = text.slice(1).trimEnd().split("\n");
    expect(prompt).toBe("$ tool");
    return lines.map((line) => line.trimEnd());
  }
}

const SCROLL = { frameRate: Number.POSITIVE_INFINITY, overflow: "scroll" } as const;

function numbered(count: number) {
  return Array.from({ length: count }, (_, index) => `line ${index}`);
}

beforeEach(() => {
  vi.stubEnv("TERM", "xterm-256color");
  for (const name of ["FORCE_COLOR", "NO_COLOR"]) vi.stubEnv(name, undefined);
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe('overflow: "scroll"', () => {
  test("a line is sent once, even when more than a window of lines comes in one frame", async () => {
    const output = new Tty();
    const region = live({ ...SCROLL, output });
    region.update(numbered(4).join("\n"));
    output.writes.length = 0;
    region.update(numbered(10).join("\n"));
    expect(await output.lines()).toEqual(numbered(10));
    expect(output.writes.join("")).not.toMatch(/line [012]/);
    region.done();
  });

  test("a growing text can be copied whole after every update, and after done", async () => {
    const piece = fc.constantFrom(
      "a",
      "word",
      "0123456789",
      "日本",
      "\n",
      "\n\n",
      "x\ny\nz\nw\nv",
      "-".repeat(47),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 25 }), fc.boolean(), async (pieces, hasStatus) => {
        const output = new Tty();
        const region = live({ output, ...SCROLL });
        let text = "start";
        const expected = () => (hasStatus ? `${text}\nstatus` : text).trimEnd().split("\n");
        for (const piece of ["", ...pieces]) {
          text += piece;
          region.update(hasStatus ? `${text}\nstatus` : text);
          expect(await output.lines()).toEqual(expected());
        }
        region.done();
        expect(await output.lines()).toEqual(expected());
      }),
      { numRuns: Number(process.env.STREAMS ?? 40), seed: 1 },
    );
  }, 600_000);

  test("each line is sent once", () => {
    const output = new Tty();
    const region = live({ output, ...SCROLL });
    const words = ["alpha", "BRAVO", "charlie", "DELTA", "echo", "FOXTROT", "golf", "HOTEL"];
    for (let count = 1; count <= words.length; count++) region.update(words.slice(0, count).join("\n"));
    for (const word of words) expect(output.writes.join("").split(word)).toHaveLength(2);
  });

  test("a style runs on from rows that have left", async () => {
    const output = new Tty();
    const region = live({ output, ...SCROLL });
    for (let count = 1; count <= 8; count++) region.update(`\x1b[31m${numbered(count).join("\n")}`);
    region.done();
    const buffer = await output.buffer();
    expect(
      numbered(8).map((_, y) =>
        buffer
          .getLine(y + 1)!
          .getCell(0)!
          .getFgColor(),
      ),
    ).toEqual(Array(8).fill(1));
  });

  test.each([
    ["changes", (lines: string[]) => ["changed", ...lines.slice(1)]],
    ["is removed", (lines: string[]) => lines.slice(1)],
    ["gains a line before it", (lines: string[]) => ["new", ...lines]],
  ])("when a row that has left %s, the scrollback keeps the old one", async (_, edit) => {
    const output = new Tty();
    const region = live({ output, ...SCROLL });
    region.update(numbered(8).join("\n"));
    region.update(edit(numbered(10)).join("\n"));
    region.done();
    expect(await output.lines()).toEqual(numbered(10));
  });

  test("a text that is too short to be the same one is shown from its start", async () => {
    const output = new Tty();
    const region = live({ output, ...SCROLL });
    region.update(numbered(6).join("\n"));
    region.update("Failed");
    region.done();
    expect(await output.lines()).toEqual([...numbered(2), "Failed"]);
  });

  test("a text that the program wraps anew loses no word and repeats none", async () => {
    const output = new Tty();
    const region = live({ output, ...SCROLL });
    const words = Array.from({ length: 24 }, (_, index) => `w${index}`);
    const wrapped = (each: number) => words.map((word, at) => word + ((at + 1) % each ? " " : "\n")).join("");
    region.update(wrapped(2));
    await output.resize(4, 20);
    region.update(wrapped(5));
    region.done();
    expect((await output.lines()).join(" ").split(" ")).toEqual(words);
  });

  describe("when the program renders its text anew", () => {
    const named = (name: string, count: number) => Array.from({ length: count }, (_, at) => `${name} ${at}`);
    async function after(texts: string[][], output = new Tty(4, 30)) {
      const region = live({ output, ...SCROLL });
      for (const lines of texts) region.update(lines.join("\n"));
      region.done();
      return output.lines();
    }

    test.each([7, 10, 14])("another text of %i lines is shown whole", async (count) => {
      const [thinking, answer] = [named("thinking", 10), named("answer", count)];
      expect(await after([thinking, answer])).toEqual([...thinking.slice(0, 6), ...answer]);
    });

    test("so is one that quotes the last words that have left", async () => {
      const quoted = "the end of the first draft";
      const draft = ["hmm", quoted, ...named("more", 4)];
      const answer = [...named("a new paragraph", 6), quoted, "done"];
      expect(await after([draft, answer])).toEqual(["hmm", quoted, ...answer]);
    });

    test("a counter that has left is not found again in a longer number", async () => {
      expect(
        await after([
          ["1", ...numbered(4)],
          ["10", ...numbered(4)],
        ]),
      ).toEqual(["1", ...numbered(4)]);
    });

    test("a text that replaces a long line is shown whole", async () => {
      const lines = await after([["thinking ".repeat(20)], ["Failed"]]);
      expect(lines).toEqual(["thinking ".repeat(20).slice(0, 60).trimEnd(), "Failed"]);
    });

    test("a blank line that has left does not stand for a line of text", async () => {
      expect(await after([["", ...numbered(4)], numbered(5)])).toEqual(["", ...numbered(5)]);
    });

    test("a code fence that closes loses no line of code", async () => {
      const code = named("step", 10).map((step) => `${step}();`);
      const barred = code.map((line) => `│ ${line}`);
      expect(
        await after([
          ["Here:", "```js", ...code],
          ["Here:", ...barred],
        ]),
      ).toEqual([...["Here:", "```js", ...code.slice(0, 6)], ...barred.slice(6)]);
    });

    test("nor does one whose lines get numbers", async () => {
      const code = named("step", 10);
      const numbers = code.map((line, at) => `${at} │ ${line}`);
      expect(
        await after([
          ["```js", ...code],
          [...numbers, "after"],
        ]),
      ).toEqual([...["```js", ...code.slice(0, 6)], ...[...numbers.slice(6), "after"]]);
    });

    test("a table that widens as it grows leaves each row and rule once", async () => {
      const table = (rows: number) =>
        named("row", rows).flatMap((name) => [`├${"─".repeat(8 + rows)}┤`, `│${name.padEnd(8 + rows)}│`]);
      const shown = await after([1, 2, 3, 4, 5, 6].flatMap((rows) => [table(rows), [...table(rows), "…"]]));
      const narrow = (line: string) => line.replace(/─+| +/g, "");
      expect(shown.map(narrow)).toEqual([...table(6), "…"].map(narrow));
    });

    test("a table that loses its rule loses no row", async () => {
      const raw = ["| name | size |", "|--|--|", ...named("file", 6).map((name) => `| ${name} | 1 |`)];
      const drawn = ["name    size", ...named("file", 6).map((name) => `${name}  1`)];
      expect(await after([raw, drawn])).toEqual([...raw.slice(0, 4), ...drawn.slice(3)]);
    });

    test.each([3, 4, 5, 9])("folding %i lines of output repeats nothing above them", async (count) => {
      const [answer, output] = [named("answer", 8), named("tool output", count)];
      const texts = [
        ["1 s", ...answer, ...output],
        ["2 s", ...answer, "tool ok"],
      ];
      const gone = output.slice(0, Math.max(count - 4, 0));
      expect(await after(texts)).toEqual(["1 s", ...answer, ...gone, "tool ok"]);
    });

    test("a text that shrinks to what has left goes on from there", async () => {
      expect(await after([numbered(8), numbered(4), numbered(6)])).toEqual(numbered(6));
    });

    test("counters in every line add nothing to the scrollback", async () => {
      const at = (percent: number) => named("layer", 8).map((name) => `${name} ${percent}%`);
      expect(await after([at(5), at(50), at(100)])).toEqual([...at(5).slice(0, 4), ...at(100).slice(4)]);
    });

    test("words that are wrapped anew beside a bar come once, in order", async () => {
      const words = Array.from({ length: 120 }, (_, at) => `w${at}${at % 7 ? "" : ","}`);
      const width = fc.integer({ min: 6, max: 28 });
      await fc.assert(
        fc.asyncProperty(fc.array(width, { minLength: 2, maxLength: 4 }), async (widths) => {
          const texts = widths.map((columns, step) => {
            const count = Math.ceil((words.length * (step + 1)) / widths.length);
            return wrap(words.slice(0, count).join(" "), columns).map((line) => `│ ${line}`);
          });
          expect((await after(texts)).join(" ").match(/w\d+,?/g)).toEqual(words);
        }),
        { numRuns: 30, seed: 1 },
      );
    });
  });

  test("a pipe gets all but the last 24 lines at once, and the rest at the end", () => {
    let piped = "";
    const output = { write: (bytes: Uint8Array | string) => (piped += Buffer.from(bytes).toString()) };
    const region = live({ output, ...SCROLL });
    for (let count = 1; count <= 30; count++) region.update([...numbered(count), "working"].join("\n"));
    expect(piped).toBe(`${numbered(7).join("\n")}\n`);
    region.update(numbered(30).join("\n"));
    region.done();
    expect(piped).toBe(`${numbered(30).join("\n")}\n`);
  });

  test("a logged line goes above the rows that are still live", async () => {
    const output = new Tty();
    const region = live({ output, ...SCROLL });
    region.update(numbered(6).join("\n"));
    region.log("logged");
    region.update(numbered(7).join("\n"));
    region.done();
    expect(await output.lines()).toEqual([...numbered(2), "logged", ...numbered(7).slice(2)]);
  });

  test.each([
    [8, 10],
    [4, 20],
    [3, 10],
  ])("in a window that becomes %i by %i, no line is lost", async (rows, columns) => {
    const output = new Tty();
    const region = live({ output, ...SCROLL });
    region.update(numbered(8).join("\n"));
    await output.resize(rows, columns);
    region.update(numbered(12).join("\n"));
    region.done();
    expect(await output.lines()).toEqual(numbered(12));
  });
});

test.each([14, 30])(
  "no word of a line that starts in the scrollback is lost at a width of %i",
  async (columns) => {
    const output = new Tty(6, 20);
    const region = live({ output, ...SCROLL });
    const words = Array.from({ length: 60 }, (_, index) => `<${index}>${index === 30 ? "\n" : ""}`);
    region.update(words.slice(0, 36).join(""));
    await output.resize(6, columns);
    region.update(words.join(""));
    region.done();
    const shown = (await output.lines()).join("");
    expect(words.filter((word) => !shown.includes(word.trim()))).toEqual([]);
  },
);

describe("a line that is longer than the window", () => {
  const url = `https://example.com/${"0123456789".repeat(17)}`.slice(0, 184);

  test("is copied as one line while it is live", async () => {
    const output = new Tty(24, 80);
    const region = live({ output, frameRate: Number.POSITIVE_INFINITY });
    for (const text of [
      `${url}\n-`,
      `${url}\n|`,
      `Open\n${url}`,
      `${"x".repeat(80)}\n${"y".repeat(80)}\nz`,
    ]) {
      region.update(text);
      expect(await output.lines()).toEqual(text.split("\n"));
    }
  });

  test("erases nothing above it when the window widens", async () => {
    const output = new Tty(24, 80);
    const region = live({ output, frameRate: Number.POSITIVE_INFINITY });
    region.log("kept");
    region.update(`${url}\n> `);
    region.setCursor({ line: -1, column: 2 });
    region.update(`${url}\n> `);
    await output.resize(24, 200);
    region.update(`${url}\n> a`);
    const lines = await output.lines();
    expect([lines[0], ...lines.slice(-2)]).toEqual(["kept", url, "> a"]);
  });
});

describe("setCursor", () => {
  test.each([
    ["a\n> hi", { line: -1, column: 4 }, [2, 4]],
    ["a\n> hi", { line: 0, column: 0 }, [1, 0]],
    ["0123456789abc", { line: 0, column: 12 }, [2, 2]],
    ["0123456789", { line: 0, column: 10 }, [2, 0]],
    ["a日本語日本語", { line: 0, column: 11 }, [2, 2]],
    ["a\n", { line: 1, column: 0 }, [2, 0]],
    ["1\n2\n3\n4\n5\n6", { line: 4, column: 1 }, [5, 1]],
  ])("in %j at %j", async (text, position, expected) => {
    const output = new Tty();
    const region = live({ output, ...SCROLL });
    region.setCursor(position);
    region.update(text);
    const { baseY, cursorY, cursorX } = await output.buffer();
    expect([baseY + cursorY, cursorX]).toEqual(expected);
    expect(
      output.writes
        .join("")
        .match(/\?25[hl]/g)
        ?.at(-1) ?? "?25h",
    ).toBe("?25h");
  });

  test("undefined hides the cursor again, and anything else is refused", () => {
    const output = new Tty();
    const region = live({ output, ...SCROLL });
    region.setCursor({ line: 0, column: 0 });
    region.update("a");
    region.setCursor(undefined);
    region.update("a");
    expect(
      output.writes
        .join("")
        .match(/\?25[hl]/g)
        ?.at(-1),
    ).toBe("?25l");
    for (const bad of [null, 1, { line: 0 }, { line: 0, column: -1 }, { line: 0.5, column: 0 }])
      expect(() => region.setCursor(bad as never)).toThrow(/whole numbers/);
  });
});

test("an output that has a size but no isTTY gets frames", async () => {
  const tty = new Tty();
  const output = { rows: 4, columns: 10, write: (bytes: Uint8Array) => tty.write(bytes) };
  live({ output }).update("working");
  expect(await tty.lines()).toEqual(["working"]);
});

test("frames that overrun their interval take at most half of the time", () => {
  let now = 0;
  let frames = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const write = () => {
    now += 100;
    frames++;
  };
  const region = live({ output: { isTTY: true, rows: 4, columns: 10, write } });
  for (let count = 0; count < 1000; count++, now++) region.update(count);
  expect(frames).toBeGreaterThan(5);
  expect(frames).toBeLessThan(15);
});
