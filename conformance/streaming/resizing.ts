// A window that is widened and narrowed while numbered words stream through it.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Order, Stage } from "../harness/live-stage.ts";
import type { Tally } from "../harness/tally.ts";
import { until } from "../harness/terminals/index.ts";
import { OLD, SIZE, startProgram } from "./scene.ts";

const WORDS_PER_STEP = 150;
const WORDS_PER_PARAGRAPH = 40;
const WIDTHS = [SIZE.columns, 100, 64, 40, SIZE.columns];

/** The words from one number up to another, each with the blank before it. */
function words(from: number, to: number): string[] {
  return Array.from({ length: to - from }, (_, index) => {
    const number = from + index;
    return `${number === 0 ? "" : number % WORDS_PER_PARAGRAPH === 0 ? "\n" : " "}<${number}>`;
  });
}

/** The terminal wraps the paragraphs, and the cursor is hidden. */
export async function resizeLongLines(stage: Stage, tally: Tally): Promise<void> {
  await stage.start(OLD, "OVERFLOW=scroll tool");
  await resizeDuring(stage, tally, (from, to) => {
    for (let count = from + 10; count <= to; count += 10) stage.order(["update", words(0, count).join("")]);
  });
}

/** The program wraps them anew, and the cursor is in the box. */
export async function resizeChat(stage: Stage, tally: Tally): Promise<void> {
  await startProgram(stage, "conformance/streaming/paced-chat.ts");
  await stage.terminal.shows(/Message/);
  await stage.terminal.type("why\n");
  await resizeDuring(stage, tally, (from, to) =>
    stage.order(...words(from, to).map((word): Order => ["say", word])),
  );
  stage.equal("the boxes", (await stage.history()).filter((row) => row.includes("Message")).length, 1);
}

/**
 * No word may be lost. A terminal wraps its lines anew before the program hears of it, and what that moves into the
 * scrollback is drawn again: less than a window when it narrows, and the rest of one row when it widens.
 */
async function resizeDuring(
  stage: Stage,
  tally: Tally,
  stream: (from: number, to: number) => void,
): Promise<void> {
  const { terminal } = stage;
  let count = 0;
  let surplus = 0;
  for (const columns of WIDTHS) {
    const before = terminal.size.columns;
    const moment = `from ${before} columns to ${columns}`;
    await terminal.resize({ ...SIZE, columns });
    // A frame that is sent before the signal is heard would make the outcome depend on timing.
    stage.order(["touch", `heard-${count}`]);
    await until("the program to take an order", () => existsSync(join(terminal.folder, `heard-${count}`)));
    stream(count, count + WORDS_PER_STEP);
    count += WORDS_PER_STEP;
    await terminal.shows(new RegExp([...`<${count - 1}>`].join("\n?")));
    await terminal.settle();

    const rows = await stage.history();
    stage.equal(
      `${moment}, the earlier scrollback`,
      rows.filter((row) => row.startsWith("old")),
      OLD,
    );
    // kitty can put blanks into a word when it wraps its scrollback anew.
    const seen: string[] = rows.join("").replaceAll(" ", "").match(/<\d+>/g) ?? [];
    const sent = words(0, count).map((word) => word.trim());
    stage.equal(
      `${moment}, the words that are lost`,
      sent.filter((word) => !seen.includes(word)),
      [],
    );

    const copied = seen.join(" ").length - sent.join(" ").length - surplus;
    surplus += copied;
    const subject = `${terminal.name}, ${moment}, ${copied} characters twice`;
    if (copied === 0 || columns === before) tally.equal(subject, copied, 0);
    else if (columns > before)
      tally.except("widening copies a part of a row", subject, copied <= columns, true);
    else tally.except("narrowing copies rows", subject, copied < SIZE.lines * before, true);
  }
}
