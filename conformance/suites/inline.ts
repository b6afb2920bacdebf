// live() in real terminals: what the screen and the scrollback hold after each thing that can happen to a tool.
import { numbered, type Order, playInEach, type Stage } from "../harness/live-stage.ts";
import type { Report } from "../harness/tally.ts";
import type { TerminalName } from "../harness/terminals/index.ts";

const TERMINALS: TerminalName[] = ["tmux", "xterm.js", "kitty"];
const SIZE = { lines: 10, columns: 60 };
/** Pushes the prompt down to the last row, so that every new row scrolls. */
const FILLER = numbered("old", 14);
const STOPPED = ["", "[1]+  Stopped                 tool", "ready> fg", "tool"];

export default async function run(report: Report): Promise<void> {
  const scenes: [string, (stage: Stage) => Promise<void>][] = [
    ["growing, shrinking, wrapping and logging, from the last row", changeFrames],
    ["resizing", resize],
    ["Ctrl-Z, and then Ctrl-C", interrupt],
    ["Ctrl-Z at a question beneath a frame, under a parent process", stopJob],
    ["a crash", crash],
    ["an inline screen that reads keys", inlineScreen],
    ["a full screen that captures the console, and crashes", fullScreen],
    ["a question, with the input piped", question],
    ["a question, with both outputs in a file", hiddenQuestion],
  ];
  for (const [label, scene] of scenes) await playInEach(TERMINALS, SIZE, report.tally(label), scene);
}

async function changeFrames(stage: Stage): Promise<void> {
  const above = await stage.start(FILLER);
  stage.order(["write", "unfinished"], ["update", "one"]);
  above.push("unfinished");
  await stage.holds("a first frame", [...above, "one"]);
  stage.order(["update", "one\ntwo\nthree\nfour"]);
  await stage.holds("grown", [...above, "one", "two", "three", "four"]);
  stage.order(["update", "1\n2"]);
  await stage.holds("shrunk", [...above, "1", "2"]);

  const [full, wide] = ["=".repeat(60), "漢".repeat(29)];
  stage.order(["update", `${full}rest\n-${wide}字\n${full}`]);
  await stage.holds("wrapped", [...above, full, "rest", `-${wide}`, "字", full]);
  stage.order(["update", "short"], ["log", `${full}logged`], ["console", "out"], ["error", "err"]);
  above.push(full, "logged", "out", "err");
  await stage.holds("logged", [...above, "short"]);

  for (const word of ["tall", "taller"]) {
    stage.order(["update", numbered(word, 25).join("\n")], ["log", `above ${word}`]);
    above.push(`above ${word}`);
    await stage.holds(`clamped, ${word}`, [...above, ...numbered(word, 25).slice(-SIZE.lines)]);
  }
  stage.order(["update", "calm"], ["write", "Name? "]);
  await stage.holds("an open line", [...above, "Name?"]);
  stage.order(["console", "none"]);
  above.push("Name? none");
  await stage.holds("the line's end", [...above, "calm"]);
  const flood = numbered("flood", 200);
  stage.order(...flood.map((line): Order => ["console", line]));
  await stage.holds("a flood", [...above, ...flood, "calm"]);
  stage.order(["update", numbered("last", 15).join("\n")], ["end"]);
  await stage.holds("ended without done()", [...above, ...flood, ...numbered("last", 15), "ready>"]);
}

async function resize(stage: Stage): Promise<void> {
  const above = await stage.start(FILLER);
  const [a = "", b = ""] = ["a", "b"].map((letter) => letter.repeat(50));
  // The last word tells our repainting from the terminal's own rewrapping, which looks the same.
  stage.order(["update", `${a}\n${b}\nstart`], ["updateAtResize", `${a}\n${b}\nend`]);
  await stage.holds("before", [...above, a, b, "start"]);
  await stage.terminal.resize({ lines: 10, columns: 30 });
  const narrow = [a.slice(20), a.slice(30), b.slice(20), b.slice(30), "end"];
  // In xterm.js and kitty the text moves up past the cursor, by a row for each that rewrapping adds.
  const stale = stage.terminal.name === "tmux" ? [] : narrow.slice(0, 2);
  const left = await stage.holdsAround("narrowed", above, stale, narrow);
  if (left.length > 0) above.push(left.join(""));
  await stage.terminal.resize({ lines: 12, columns: 70 });
  await stage.holds("widened", [...above, a, b, "end"]);
  stage.order(["update", numbered("row", 20).join("\n")]);
  await stage.holds("filled", [...above, ...numbered("row", 20).slice(-12)]);
  await stage.terminal.resize({ lines: 16, columns: 70 });
  await stage.holds("made taller", [...above, ...numbered("row", 20).slice(-16)]);
  stage.order(["update", "one\ntwo"]);
  await stage.holds("shrunk", [...above, "one", "two"]);
  await stage.terminal.resize({ lines: 6, columns: 70 });
  stage.order(["update", numbered("low", 6).join("\n")]);
  await stage.holds("made lower", [...above, ...numbered("low", 6)]);
  await stage.terminal.resize({ lines: 4, columns: 70 });
  stage.order(["update", "three\nfour"], ["done"], ["end"]);
  await stage.holdsAround("made lower than the frame", above, numbered("low", 2), [
    "three",
    "four",
    "ready>",
  ]);
}

async function interrupt(stage: Stage): Promise<void> {
  const above = await stage.start(FILLER);
  stage.order(["update", "one\ntwo\nthree"]);
  await stage.holds("before", [...above, "one", "two", "three"]);
  await stage.control("z");
  await stage.terminal.shows(/Stopped.*\nready>/);
  await stage.terminal.type("fg\n");
  above.push(...STOPPED);
  await stage.holds("after fg", [...above, "one", "two", "three"]);
  await stage.control("c");
  await stage.holds("after Ctrl-C", [...above, "one", "two", "three", "", "ready>"]);
}

/** The shell reports the job only if the parent has stopped too. */
async function stopJob(stage: Stage): Promise<void> {
  const { terminal } = stage;
  await stage.start([], "(tool; true)");
  stage.order(["update", "working"], ["ask", "Sure? "]);
  await terminal.shows(/Sure\?/);
  await stage.control("z");
  await terminal.shows(/Stopped.*\nready>/);
  await terminal.type("fg\n");
  await terminal.shows(/fg\n.*\nworking\nSure\?/);
  await terminal.type("y");
  await terminal.shows(/got y/);
  stage.equal("the last lines", (await stage.history()).slice(-3), ["Sure? y", "got y", "working"]);
}

async function crash(stage: Stage): Promise<void> {
  const above = await stage.start(FILLER);
  const flood = numbered("flood", 50);
  const logs = flood.map((line): Order => ["console", line]);
  stage.order(["update", "one"], ...logs, ["update", "two\nthree"], ["write", "half"], ["crash", "oops"]);
  await stage.crashesAfter([...above, ...flood, "half", "two", "three"]);
}

async function inlineScreen(stage: Stage): Promise<void> {
  const above = await stage.start(FILLER);
  stage.order(["screen", { inline: 3, captureConsole: true }]);
  await stage.holds("opened", [...above, "top", "", "bottom"]);
  await stage.terminal.type("k");
  above.push("got k");
  await stage.holds("a key", [...above, "top", "", "bottom"]);
  await stage.control("z");
  await stage.terminal.shows(/Stopped.*\nready>/);
  await stage.terminal.type("fg\n");
  above.push(...STOPPED);
  await stage.holds("after fg", [...above, "top", "", "bottom"]);
  await stage.control("c");
  await stage.holds("after Ctrl-C", [...above, "top", "", "bottom", "", "ready>"]);
}

async function fullScreen(stage: Stage): Promise<void> {
  const above = await stage.start(FILLER);
  stage.order(["screen", { captureConsole: true }]);
  await stage.terminal.shows(/^top\n+bottom$/);
  stage.order(["console", "out"], ["error", "err"], ["crash", "oops"]);
  await stage.crashesAfter([...above, "out", "err"]);
}

async function question(stage: Stage): Promise<void> {
  const { terminal } = stage;
  await terminal.shows(/ready>/);
  const settings = await terminal.tty.stty("-g");
  const above = await stage.start(FILLER, "echo n | tool");
  stage.order(["write", "First? "], ["console", "-"], ["ask", "Go on? "]);
  await terminal.shows(/Go on\?/);
  await terminal.type("y");
  above.push("First? -", "Go on? y", "got y");
  await stage.holds("answered", above);
  stage.equal("the tty after an answer", await terminal.tty.stty("-g"), settings);
  stage.order(["update", "working"], ["ask", "Sure? "]);
  await stage.holds("beneath a frame", [...above, "working", "Sure?"]);
  await stage.control("c");
  await stage.holds("after Ctrl-C", [...above, "working", "Sure?", "", "ready>"]);
  stage.equal("the tty after Ctrl-C", await terminal.tty.stty("-g"), settings);
}

async function hiddenQuestion(stage: Stage): Promise<void> {
  const above = await stage.start(FILLER, "tool > ~/log 2>&1");
  stage.order(["ask", "Go on?"]);
  await stage.holds("the question", [...above, "Go on?"]);
}
