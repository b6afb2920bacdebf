// npm run demo:panels
// Overlapping panels, a text field and a picture. Nothing here repaints what a panel uncovers.
import { openScreen, Panel, type Window } from "@tinfo/curses";
import { drawPicture } from "./picture.ts";

const HINT = "arrows move   tab or click raise   h hide   s show   enter write   q quit";
const STEPS = new Map<string, [down: number, right: number]>([
  ["up", [-1, 0]],
  ["down", [1, 0]],
  ["left", [0, -1]],
  ["right", [0, 1]],
]);

const screen = await openScreen({ mouse: true });
const { stdscr } = screen;

function drawDesktop(): void {
  for (let y = 0; y < stdscr.lines; y++) {
    stdscr.drawText(y, -y, "背景 ".repeat(stdscr.columns + y), { dim: true });
  }
  stdscr.drawText(stdscr.lines - 1, 0, HINT.padEnd(stdscr.columns), { reverse: true });
}

function framedPanel(title: string, lines: number, columns: number, y: number, x: number): Panel {
  const window = screen.newwin(lines, columns, y, x);
  window.box();
  window.drawText(0, 2, ` ${title} `, { bold: true });
  return new Panel(window);
}

/** The part of a panel within its border. */
function insideOf({ window }: Panel): Window {
  return window.derwin(window.lines - 2, window.columns - 2, 1, 1);
}

const picture = framedPanel("Picture", 16, 44, 1, 2);
drawPicture(insideOf(picture));

const notes = framedPanel("Notes", 8, 32, 12, 35);
const noteList = insideOf(notes);
noteList.scrollok(true);
noteList.addstr([{ text: "Enter", style: { bold: true } }, { text: " writes a note." }]);

const dialog = framedPanel("New note", 3, 36, 10, 20);
const field = insideOf(dialog);
dialog.hide();

async function writeNote(): Promise<void> {
  field.erase();
  dialog.show();
  screen.curs_set(1);
  const note = await screen.getstr({ window: field, limit: 100, onEvent: drawDesktop });
  screen.curs_set(0);
  dialog.hide();

  if (!note) return;
  noteList.addstr([{ text: "\n• ", style: { foreground: "green" } }, { text: note }]);
  notes.top();
}

function nudge(panel: Panel, [down, right]: [number, number]): void {
  const [y, x] = panel.window.getbegyx();
  panel.move(y + down, x + right);
}

screen.curs_set(0);
drawDesktop();
for await (const event of screen) {
  const { panels } = screen;
  const top = panels.at(-1);
  const step = STEPS.get(event.name);

  if (event.name === "q") break;
  if (step && top) nudge(top, step);
  else if (event.name === "tab") panels[0]?.top();
  else if (event.name === "h") top?.hide();
  else if (event.name === "s") [picture, notes].find((panel) => panel.hidden())?.show();
  else if (event.name === "enter") await writeNote();
  else if (event.type === "resize") drawDesktop();
  else if (event.type === "mouse" && event.name === "mousedown") {
    panels.findLast((panel) => panel.window.enclose(event.y, event.x))?.top();
  }
}
await screen.close();
