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
