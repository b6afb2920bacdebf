// examples/chat, as a user works it.
import { setTimeout as sleep } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { REPLY } from "../../examples/chat/reply.ts";
import type { Order, Stage } from "../harness/live-stage.ts";
import { becomes, rowsOf, SIZE, startProgram } from "./scene.ts";

const HELP = "╰─ Enter sends · Ctrl+J new line · ↑↓ history · Ctrl+D quits";
const [UP, DOWN, RIGHT, LEFT, BACKSPACE] = ["\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D", "\x7f"];
const PLAIN_REPLY = stripVTControlCharacters(REPLY);

export function box(...rows: string[]): string[] {
  return ["╭─ Message", ...rows.map((row) => `│ ${row}`.trimEnd()), HELP];
}

/** Breaks lines at the last space that fits, and leaves a longer word whole. */
function wrapWords(text: string): string[] {
  const fitting = new RegExp(`(.{1,${SIZE.columns}}|\\S+)(?: |$)`, "g");
  return text
    .split("\n")
    .flatMap((line) => (line ? [...line.matchAll(fitting)].map(([, row = ""]) => row) : ""));
}

function exchange(question: string, answer: string): string[] {
  return rowsOf(wrapWords(`> ${question}\n\n${answer}\n`), SIZE.columns);
}

/** The cursor is visible in the box's row, after so many columns of text. */
async function hasCursor(stage: Stage, rowText: string, column: number): Promise<void> {
  const { terminal } = stage;
  const look = async (): Promise<unknown> => {
    const { y, x, isVisible } = await terminal.cursor();
    return [(await terminal.lines())[y], x, isVisible];
  };
  await becomes(stage, "the cursor", look, [`│ ${rowText}`.trimEnd(), 2 + column, true]);
}

/** The example itself, at its own pace. */
export async function converse(stage: Stage): Promise<void> {
  const { terminal } = stage;
  await terminal.shows(/ready>/);
  const settings = await terminal.tty.stty("-g");
  const above = await startProgram(stage, "examples/chat/main.ts");
  await stage.holds("an empty box", [...above, ...box("")]);
  await terminal.type("hello\n");
  above.push(...exchange("hello", PLAIN_REPLY));
  await stage.holds("the whole answer", [...above, ...box("")]);
  await stage.control("d");
  await stage.holds("after Ctrl+D", [...above, "ready>"]);
  stage.equal("the tty's settings", await terminal.tty.stty("-g"), settings);
}

/** Real key presses, and a cursor that stays in the box while the answer scrolls. */
export async function typeWhileStreaming(stage: Stage): Promise<void> {
  const { terminal } = stage;
  const above = await startProgram(stage, "conformance/streaming/paced-chat.ts");
  await hasCursor(stage, "", 0);
  await terminal.type("why\n");
  const pieces = REPLY.split(/(?<=\S)(?=\s)/);
  let typed = "";
  for (let count = 0; count < pieces.length; count += 30) {
    stage.order(...pieces.slice(count, count + 30).map((piece): Order => ["say", piece]));
    await terminal.type("ab");
    typed += "ab";
    const answer = stripVTControlCharacters(pieces.slice(0, count + 30).join(""));
    await stage.holds(`after word ${count}`, [...above, ...exchange("why", answer), ...box(typed)]);
    await hasCursor(stage, typed, typed.length);
  }
  above.push(...exchange("why", PLAIN_REPLY));

  // tmux's send-keys and the emulators have no Shift+Enter of their own.
  if (terminal.name === "kitty") await terminal.press("alt+Return", "1", "shift+Return", "2", "ctrl+j", "3");
  else {
    await terminal.type("\x1b\r1\x1b[13;2u2");
    await (terminal.name === "tmux" ? terminal.press("ctrl+j", "3") : terminal.type("\x1b[27;5;106~3"));
  }
  await stage.holds("new lines", [...above, ...box(typed, "1", "2", "3")]);
  await hasCursor(stage, "3", 1);
  await stage.control("c");
  await terminal.shows(/ready>/);
  stage.equal("what Ctrl+C leaves", (await stage.history()).slice(0, above.length), above);
  stage.equal("the cursor is shown", (await terminal.cursor()).isVisible, true);
}

/**
 * Sending a question ends a live text. What is typed at that moment is the box's, and must not be dropped with it.
 * The program has no stty on its PATH, as in a slim container.
 */
export async function typeAhead(stage: Stage): Promise<void> {
  const { terminal } = stage;
  await startProgram(stage, "conformance/streaming/paced-chat.ts");
  await hasCursor(stage, "", 0);
  const letters = "abcdefghijklmnopqrstuvwxyz";
  for (let question = 0; question < 6; question++) {
    for (const key of `why\n${letters}`) {
      await terminal.type(key);
      // The pace of typing, so that keys arrive while the text is ended.
      await sleep(1);
    }
    await hasCursor(stage, letters, letters.length);
  }
}

/** Keys and pastes go in as bytes, so this is for terminals that `type` can send any byte through. */
export async function edit(stage: Stage): Promise<void> {
  const { terminal } = stage;
  const above = await startProgram(stage, "conformance/streaming/paced-chat.ts");
  await hasCursor(stage, "", 0);
  await terminal.type(`日本e\u0301👍🏽${BACKSPACE}${LEFT}${LEFT}x`);
  await hasCursor(stage, "日x本e\u0301", 3);
  await terminal.type(`${RIGHT}${RIGHT}${BACKSPACE}\n`);
  stage.order(["say", "first"], ["end"]);
  above.push(...exchange("日x本", "first"));
  await stage.holds("sent", [...above, ...box("")]);

  await terminal.type("\x1b[200~one\n\x1b[31mtwo\x1b[2J\n\x1b]2;three\x07\x1b[201~");
  const pasted = ["one", "^[[31mtwo^[[2J", "^[]2;three^G"];
  await stage.holds("a paste", [...above, ...box(...pasted)]);
  await hasCursor(stage, "^[]2;three^G", 12);
  await terminal.type(UP + UP);
  await hasCursor(stage, "one", 3);
  await terminal.type(UP);
  await stage.holds("the history", [...above, ...box("日x本")]);
  await hasCursor(stage, "日x本", 5);
  await terminal.type(DOWN);
  await stage.holds("the draft again", [...above, ...box(...pasted)]);
  await terminal.type("\n");
  stage.order(["say", "second"], ["end"]);
  above.push(...exchange(pasted.join("\n"), "second"));
  await stage.holds("the paste, sent", [...above, ...box("")]);

  const tall = Array.from({ length: 30 }, (_, index) => `pasted ${index}`);
  await terminal.type(`\x1b[200~${tall.join("\n")}\x1b[201~`);
  await stage.holds("a paste taller than the window", [...above, ...box(...tall.slice(-SIZE.lines / 3))]);
  await terminal.type("\n");
  stage.order(["say", "third"], ["end"]);
  above.push(...exchange(tall.join("\n"), "third"));
  await stage.holds("that, sent", [...above, ...box("")]);
  await terminal.type("\x04");
  await stage.holds("after Ctrl+D", [...above, "ready>"]);
}
