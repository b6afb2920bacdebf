import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const PACKAGE = new URL("../dist/index.js", import.meta.url).href;

/** Runs a program on pipes, with no TERM. */
function run(source: string) {
  const program = `const { live, style } = await import("${PACKAGE}"); ${source}`;
  const { TERM, FORCE_COLOR, NO_COLOR, ...env } = process.env;
  const options = { env, encoding: "utf8" } as const;
  return spawnSync(process.execPath, ["--input-type=module", "-e", program], options).stdout;
}

test.each([
  ["forgets done", ""],
  ["exits", "process.exit();"],
  ["throws", "throw new Error();"],
  ["calls done at the exit", 'process.on("exit", region.done);'],
])("a program that %s leaves its last frame once", { timeout: 60_000 }, (_, ending) => {
  const source = `const region = live(); region.update(1); console.log("a"); region.update(style.red(2)); ${ending}`;
  expect(run(source)).toBe("a\n2\n");
});

test("the environment is read at the first use, and not on import", { timeout: 60_000 }, () => {
  expect(run('process.env.FORCE_COLOR = "1"; console.log(style.red("a"));')).toBe("\x1b[31ma\x1b[39m\n");
});

test("a level that the program sets holds for what it logs", () => {
  expect(run('style.level = 1; live().log(style.red("a"));')).toBe("\x1b[31ma\x1b[m\n");
  expect(run('process.env.FORCE_COLOR = "1"; style.level = 0; live().log("\\x1b[1;31ma");')).toBe("a\n");
  const late = 'const { log } = live(); log("a"); style.level = 1; log(style.red("b"));';
  expect(run(late)).toBe("a\n\x1b[31mb\x1b[m\n");
});

test.each([
  ["plain lines", '"x".repeat(79) + "\\n"', false],
  ["a span to each word", '"\\x1b[31mabcd\\x1b[39m efgh\\n"', true],
  ["one line", '"x"', true],
])("10 MB of %s can be logged in a heap of 128 MB", (_, unit, animate) => {
  const program = `const { live } = await import("${PACKAGE}");
    let bytes = 0;
    const region = live({ animate: ${animate}, output: { isTTY: true, write: (chunk) => { bytes += chunk.length; } } });
    region.update("status");
    region.log((${unit}).repeat(1e7 / (${unit}).length));
    console.log(bytes > 5e6);`;
  const args = ["--max-old-space-size=128", "--input-type=module", "-e", program];
  expect(spawnSync(process.execPath, args, { env: { TERM: "xterm" }, encoding: "utf8" }).stdout).toBe(
    "true\n",
  );
});
