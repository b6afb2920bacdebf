import { afterEach, expect, test, vi } from "vitest";
import { createStyle } from "../src/index.ts";

const TTY = { isTTY: true };
const INVALID = expect.objectContaining({ code: "INVALID_ARGUMENT" });

afterEach(() => vi.unstubAllEnvs());

test.each([
  [{ TERM: "xterm-256color", COLORTERM: "truecolor" }, 3],
  [{ TERM: "xterm-256color" }, 2],
  [{ TERM: "xterm" }, 1],
  [{ TERM: "xterm-256color", NO_COLOR: "1" }, 0],
  [{ TERM: "dumb" }, 0],
])("under %j the level is %i", (env, level) => {
  const style = createStyle({ output: TTY, env });
  expect([style.level, style.forcedLevel]).toEqual([level, undefined]);
});

test("a level that is set holds for stylers made before, whatever the environment says", () => {
  const style = createStyle({ output: {}, env: { TERM: "dumb", NO_COLOR: "1" } });
  const orange = style.bold.hex("#ff8700");
  const shown = [3, 2, 1, 0, undefined].map((level) => {
    style.level = level;
    return orange("a");
  });
  const closed = (parameters) => `\x1b[1;${parameters}ma\x1b[22m\x1b[39m`;
  expect(shown).toEqual([closed("38;2;255;135;0"), closed("38;5;208"), closed("33"), "a", "a"]);
});

test("level 0 gives plain text on a terminal, even with FORCE_COLOR, and on standard error too", () => {
  const style = createStyle({ output: TTY, env: { TERM: "xterm", FORCE_COLOR: "3" } });
  style.level = 0;
  expect([
    style.bold.red.link("https://example.com/")("a"),
    style.stderr.bold("a"),
    style.reset("a"),
  ]).toEqual(["a", "a", "a"]);
  style.stderr.level = 1;
  expect([style.level, style.stderr.level]).toEqual([0, 1]);
});

test("a remote terminal gets nothing of the process's environment, and steers no search", () => {
  vi.stubEnv("NO_COLOR", "1");
  vi.stubEnv("COLORTERM", "truecolor");
  expect(createStyle({ term: "xterm-256color" }).stderr.level).toBe(2);
  expect(createStyle({ term: "xterm-ghostty", env: { TERMINFO: "hex:00" } }).level).toBe(3);
  expect(createStyle({ term: "../../x/xterm" }).red("a")).toBe("a");
});

test("bad options are refused at once", () => {
  for (const options of [
    null,
    process.stderr,
    { level: 4 },
    { level: "1" },
    { term: 5 },
    { term: {} },
    { env: "x" },
  ]) {
    expect(() => createStyle(options)).toThrow(INVALID);
  }
  expect(() => Object.assign(createStyle(), { level: true })).toThrow(INVALID);
});
