// A pager with colour, search and the mouse wheel. It knows only a Screen, so it runs on a tty and in a browser.
import type { CellStyle, Screen, Window } from "@tinfo/curses";
import { textWidth, truncate } from "@tinfo/text";
import { highlight, type Line, linesOf } from "./lines.ts";

const BAR: CellStyle = { foreground: "#c0caf5", background: "#3b4261" };
const BADGE: CellStyle = { foreground: "#1a1b26", background: "#7aa2f7", bold: true };
const FOUND: CellStyle = { foreground: "#ffc777", reverse: true };
const FAINT: CellStyle = { foreground: "#737aa2" };
const HINT = "↑↓←→ scroll   / search   n next   q quit";

interface View {
  readonly title: string;
  readonly lines: Line[];
  /** How many lines and columns have been scrolled out of sight. */
  top: number;
  left: number;
  query: string;
  /** The line that the last search led to, or -1. */
  found: number;
}

export async function page(screen: Screen, title: string, text: string): Promise<void> {
  const { stdscr } = screen;
  const view: View = { title, lines: linesOf(text), top: 0, left: 0, query: "", found: -1 };

  screen.curs_set(0);
  draw(stdscr, view);
  for await (const { name } of screen) {
    if (name === "q") break;
    if (name === "/") await search(screen, view);
    else if (name === "n") findFrom(view, view.found + 1);
    else if (name === "escape") forgetSearch(view);
    else if (name === "left") view.left = Math.max(view.left - 8, 0);
    else if (name === "right") view.left += 8;
    else view.top += linesToScroll(name, Math.max(stdscr.lines - 2, 1));
    draw(stdscr, view);
  }
  await screen.close();
}

function linesToScroll(key: string, pageSize: number): number {
  if (key === "j" || key === "down") return 1;
  if (key === "k" || key === "up") return -1;
  if (key === "wheeldown") return 3;
  if (key === "wheelup") return -3;
  if (key === "space" || key === "pagedown") return pageSize;
  if (key === "b" || key === "pageup") return -pageSize;
  if (key === "G" || key === "end") return Infinity;
  if (key === "g" || key === "home") return -Infinity;
  return 0;
}

async function search(screen: Screen, view: View): Promise<void> {
  const { stdscr } = screen;
  const prompt = (): void => {
    draw(stdscr, view);
    stdscr.clrtoeol(stdscr.lines - 1, 0);
    stdscr.addstr("/");
  };

  forgetSearch(view);
  prompt();
  screen.curs_set(1);
  view.query = (await screen.getstr({ onEvent: prompt })) ?? "";
  screen.curs_set(0);
  findFrom(view, view.top);
}

function forgetSearch(view: View): void {
  view.query = "";
  view.found = -1;
}

/** Goes to the next line that has the query, and from the last round to the first. */
function findFrom(view: View, start: number): void {
  if (view.query === "") return;
  const hasQuery = (line: Line): boolean => line.text.includes(view.query);
  const next = view.lines.findIndex((line, index) => index >= start && hasQuery(line));
  view.found = next >= 0 ? next : view.lines.findIndex(hasQuery);
  if (view.found >= 0) view.top = view.found - 3;
}

function draw(window: Window, view: View): void {
  const height = window.lines - 1;
  view.top = Math.max(Math.min(view.top, view.lines.length - height), 0);
  const digits = Math.max(String(view.lines.length).length, 4);

  window.erase();
  for (const [y, line] of view.lines.slice(view.top, view.top + height).entries()) {
    const index = view.top + y;
    const gutter = `${String(index + 1).padStart(digits)} │ `;
    // The window cuts off what is beyond its edges, and the gutter covers what has slid beneath it.
    drawLine(window, y, gutter.length - view.left, line, view.query);
    window.drawText(y, 0, gutter, index === view.found ? FOUND : FAINT);
  }

  const title = truncate(view.title, 60, { ellipsis: "…" });
  const percent = Math.round(100 * Math.min((view.top + height) / view.lines.length, 1));
  const hint = view.query !== "" && view.found < 0 ? `Not found: ${view.query}` : HINT;
  const status = [{ text: ` ${title} `, style: BADGE }, { text: ` ${percent}%   ${hint}` }];
  window.hline(height, 0, " ", window.columns, BAR);
  window.drawText(height, 0, status, BAR);
}

function drawLine(window: Window, y: number, x: number, line: Line, query: string): void {
  window.drawText(y, x, line.spans ?? highlight(line.text));
  if (query === "") return;

  let place = line.text.indexOf(query);
  while (place >= 0) {
    const column = x + textWidth(line.text.slice(0, place));
    if (column >= window.columns) break;
    window.drawText(y, column, query, FOUND);
    place = line.text.indexOf(query, place + query.length);
  }
}
