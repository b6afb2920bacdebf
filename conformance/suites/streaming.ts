// Streamed text in real terminals: the chat example, long lines, resizing during a stream, and listr2.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { numbered, type Order, playInEach, type Stage } from "../harness/live-stage.ts";
import type { Report, Tally } from "../harness/tally.ts";
import type { TerminalName } from "../harness/terminals/index.ts";
import { installPackage } from "../runtimes/install.ts";
import { converse, edit, typeAhead, typeWhileStreaming } from "../streaming/chat.ts";
import { resizeChat, resizeLongLines } from "../streaming/resizing.ts";
import { becomes, OLD, rowsOf, SIZE, startProgram } from "../streaming/scene.ts";

/** These tell which rows are wrapped. */
const JOINING: TerminalName[] = ["tmux", "current tmux", "xterm.js", "kitty"];
const ADDRESS = "https://example.com/sign-in?code=".padEnd(184, "0123456789abcdef");

export default async function run(report: Report): Promise<void> {
  // The last release for Node 20.
  const listr = installPackage("listr2", "9.0.5", "dist/index.js");
  const scenes: [string, TerminalName[], (stage: Stage, tally: Tally) => Promise<void>][] = [
    ["the chat leaves each line once, and restores the tty", [...JOINING, "ghostty", "xterm"], converse],
    ["typing while the answer streams", ["tmux", "xterm.js", "kitty", "ghostty"], typeWhileStreaming],
    ["typing while a question is sent", ["tmux", "xterm.js"], typeAhead],
    ["graphemes, pastes and history", ["tmux", "xterm.js"], edit],
    ["a URL of 184 characters is copied as one line", JOINING, copyAddress],
    ["resizing during a stream of long lines", JOINING, resizeLongLines],
    ["resizing during the chat's answer", JOINING, resizeChat],
    ["listr2's wrapped output", ["tmux", "xterm.js", "kitty"], (stage) => runListr(stage, listr)],
  ];
  for (const [label, terminals, scene] of scenes)
    await playInEach(terminals, SIZE, report.tally(label), scene);
}

async function copyAddress(stage: Stage): Promise<void> {
  const above = await stage.start(OLD, "OVERFLOW=scroll tool");
  const copy = async (): Promise<string[]> => (await stage.terminal.copy()).slice(OLD.length);
  const show = async (moment: string, lines: string[], ...orders: Order[]): Promise<void> => {
    stage.order(["update", lines.join("\n")], ...orders);
    await becomes(stage, moment, copy, [...above, ...lines].slice(OLD.length));
  };
  for (const length of [69, 70, 71, 140, 141]) {
    await show(`its first ${length} characters`, ["Sign in:", ADDRESS.slice(0, length), "waiting"]);
  }
  await show("whole", ["Sign in:", ADDRESS, "waiting"]);
  await show("moved down", ["Sign in", "here:", ADDRESS, "waiting"]);
  await show("replaced by full rows", ["Sign in", "here:", ...rowsOf([ADDRESS], SIZE.columns), "waiting"]);
  await show("moved up", [ADDRESS, "waiting"]);
  above.push("logged");
  await show("beneath a logged line", [ADDRESS, "waiting"], ["log", "logged"]);
  // It leaves the window a row at a time.
  for (let count = SIZE.lines - 3; count <= SIZE.lines; count++) {
    await show(`above ${count} lines`, [ADDRESS, ...numbered("line", count)]);
  }
  const lines = [ADDRESS, ...numbered("line", SIZE.lines), ADDRESS, ...numbered("more", SIZE.lines - 1)];
  await show("partly out of the window as soon as it comes", lines);
  stage.order(["done"], ["end"]);
  await becomes(stage, "done", copy, [...above, ...lines, "ready>"].slice(OLD.length));
}

async function runListr(stage: Stage, listr: string): Promise<void> {
  const { terminal } = stage;
  const above = await startProgram(stage, "conformance/streaming/listr.mjs", listr);
  const names = ["fetch", "build", "test"];
  const list = (done: number): string[] =>
    names.map((name, index) => `${index < done ? "done" : "todo"} ${name} ${".".repeat(40)}`);
  for (const [done, name] of names.entries()) {
    await stage.holds(`${done} done`, [...above, ...list(done)]);
    // The copy of the stream keeps the old size.
    if (done === 1) await terminal.resize({ ...SIZE, columns: 90 });
    writeFileSync(join(terminal.folder, name), "");
  }
  // listr2 holds back what is logged, and prints it after an empty line.
  await stage.holds("the end", [...above, ...list(3), "", "logged by build", "ready>"]);
  stage.equal("the cursor is shown", (await terminal.cursor()).isVisible, true);
}
