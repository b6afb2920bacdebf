import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, it } from "vitest";

const LINES = 5000;
const PROGRAM = [
  "--input-type=module",
  "-e",
  `import { putp } from "${new URL("../dist/index.js", import.meta.url)}";
   for (let i = 0; i < ${LINES}; i++) { putp("\\xe9".repeat(200)); console.log(i); }
   console.error("done");`,
];
const EXPECTED = Array.from({ length: LINES }, (_, i) => `${"\xe9".repeat(200)}${i}\n`).join("");

it("keeps its order with console.log in a file", () => {
  const folder = mkdtempSync(join(tmpdir(), "tinfo-"));
  const fd = openSync(join(folder, "out"), "w");
  spawnSync(process.execPath, PROGRAM, { stdio: ["ignore", fd, "ignore"] });
  closeSync(fd);
  expect(readFileSync(join(folder, "out"), "latin1") === EXPECTED).toBe(true);
  rmSync(folder, { recursive: true });
});

it("keeps its order in a pipe that is full", async () => {
  const child = spawn(process.execPath, PROGRAM);
  // Where pipes block, the child cannot finish until we read.
  await Promise.race([once(child.stderr, "data"), new Promise((resolve) => setTimeout(resolve, 2000))]);
  expect((await text(child.stdout.setEncoding("latin1"))) === EXPECTED).toBe(true);
});

it("says nothing when the pipe is closed", async () => {
  const child = spawn(process.execPath, PROGRAM);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect([stderr, status]).toEqual(["done\n", 0]);
});
