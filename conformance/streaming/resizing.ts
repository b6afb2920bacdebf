// A window that is widened and narrowed while numbered words stream through it.
import type { Order, Stage } from "../harness/live-stage.ts";
import type { Tally } from "../harness/tally.ts";
import { OLD, SIZE, startProgram } from "./scene.ts";

const WORDS_PER_STEP = 150;
const WORDS_PER_PARAGRAPH = 40;
const WIDTHS = [SIZE.columns, 100, 64, 40, SIZE.columns];
/** The columns of a word of three digits, with its blank. */
const WORD_WIDTH = 6;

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

/** No word may be lost. Only narrowing may leave copies, of rows that the terminal pushes out before the program hears of it. */
async function resizeDuring(
  stage: Stage,
  tally: Tally,
  stream: (from: number, to: number) => void,
): Promise<void> {
  const { terminal } = stage;
  let count = 0;
  let copies = 0;
  for (const columns of WIDTHS) {
    const before = terminal.size.columns;
    const moment = `from ${before} columns to ${columns}`;
    await terminal.resize({ ...SIZE, columns });
    stream(count, count + WORDS_PER_STEP);
    count += WORDS_PER_STEP;
    await terminal.shows(new RegExp([...`<${count - 1}>`].join("\n?")));
    await terminal.settle();

    const rows = await stage.history();
    // kitty can put blanks into a word when it wraps its scrollback anew.
    const seen = [
      ...rows
        .join("")
        .replaceAll(" ", "")
        .matchAll(/<(\d+)>/g),
    ].map(([, number]) => Number(number));
    const distinct = [...new Set(seen)];
    const missing = Array.from({ length: count }, (_, number) => number).filter(
      (number) => !seen.includes(number),
    );
    stage.equal(`${moment}, the words that are lost`, missing, []);
    stage.equal(
      `${moment}, the earlier scrollback`,
      rows.filter((row) => row.startsWith("old")),
      OLD,
    );

    const added = seen.length - distinct.length - copies;
    copies += added;
    if (columns >= before || added === 0) stage.equal(`${moment}, the words that are there twice`, added, 0);
    else {
      const subject = `${terminal.name}, ${moment}, ${added} words twice are less than a window`;
      tally.except(
        "narrowing leaves copies of rows",
        subject,
        added * WORD_WIDTH < SIZE.lines * before,
        true,
      );
    }
  }
}
