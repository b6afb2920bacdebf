import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { isTputOfBlessed } from "../src/installed.ts";

const scratch = mkdtempSync(join(tmpdir(), "tinfo-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function packageIn(path: string, name: string, version: string): string {
  const folder = join(mkdtempSync(join(scratch, "project-")), path);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name, version }));
  return folder;
}

test.each([
  ["node_modules/blessed", "blessed", "0.1.81"],
  ["node_modules/blessed", "neo-blessed", "0.2.0"],
  ["vendor/ui", "blessed", "0.1.81"],
])("%s holds %s %s", (path, name, version) => {
  const folder = packageIn(path, name, version);
  expect(isTputOfBlessed(join(folder, "lib/tput.js"))).toBe(true);
  expect(isTputOfBlessed(join(folder, "lib/program.js"))).toBe(false);
});

test("another package's lib/tput.js is left alone", () => {
  expect(isTputOfBlessed(join(packageIn("node_modules/other", "other", "0.1.81"), "lib/tput.js"))).toBe(
    false,
  );
  expect(isTputOfBlessed(join(scratch, "lib/tput.js"))).toBe(false);
});

test.each(["lib/tput.js", "dist/index.js"])("%s of an unknown version is refused", (file) => {
  const folder = packageIn("node_modules/blessed", "blessed", "1.0.0");
  expect(() => isTputOfBlessed(join(folder, file))).toThrow(
    expect.objectContaining({
      code: "UNSUPPORTED_VERSION",
      message: expect.stringContaining(`1.0.0, in ${folder}`),
    }),
  );
});
