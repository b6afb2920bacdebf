// On pipes. The suite `sharing` has the same on a terminal.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

function run(source: string, prelude = "") {
  const program = `${prelude}
    const { openTty } = await import("${new URL("../dist/index.js", import.meta.url)}");
    const tty = openTty({ output: process.stdout, input: null, modes: { mode: { on: "<", off: ">" } } });
    const pause = () => new Promise((resolve) => setTimeout(resolve, 20));
    tty.acquire(); ${source}`;
  const { stdout, signal, status } = spawnSync(process.execPath, ["--input-type=module", "-e", program]);
  return [String(stdout), signal ?? status];
}

const TERM = 'process.kill(process.pid, "SIGTERM");';

test.skipIf(process.platform === "win32").each([
  ["before a release", `${TERM} tty.release(); await pause(); console.log("deployed");`, "<>", "SIGTERM"],
  ["before close", `${TERM} await tty.close(); console.log("deployed");`, "<>", "SIGTERM"],
  ["before the end", `await pause(); ${TERM}`, "<>", "SIGTERM"],
  ["after a release", `tty.release(); ${TERM} console.log("deployed");`, "<>", "SIGTERM"],
  [
    "for a listener that comes after a release",
    `tty.release(); process.on("SIGTERM", () => console.log("heard")); ${TERM} await pause();`,
    "<>heard\n",
    0,
  ],
  [
    "after all listeners have been taken away",
    `process.removeAllListeners("SIGTERM"); tty.release(); await pause(); ${TERM} await pause();`,
    "<>",
    "SIGTERM",
  ],
])("a signal %s is not lost", (_, source, printed, end) => {
  expect(run(source)).toEqual([printed, end]);
});

test("no listener stays after a release", () => {
  const count = "process.eventNames().map((name) => name + process.listenerCount(name)).join()";
  const source = `tty.release(); await pause(); console.log(before === ${count});`;
  expect(run(source, `process.stdout; const before = ${count};`)).toEqual(["<>true\n", 0]);
});

test.each(["SIGHUP", "SIGBREAK"])(
  "scripted as Windows: %s restores the terminal, and is not raised again",
  (name) => {
    const prelude = `process.stdout; Object.defineProperty(process, "platform", { value: "win32" });
    process.kill = (_, signal) => console.log(signal);`;
    expect(run(`process.emit("${name}");`, prelude)).toEqual(["<>SIGTERM\n", 0]);
  },
);
