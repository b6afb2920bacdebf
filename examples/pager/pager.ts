// A pager with colour, search and the mouse wheel. It knows only a Screen, so it runs on a tty and in a browser.
import type { CellStyle, Screen } from "@tinfo/curses";

const BAR: CellStyle = { foreground: "#c0caf5", background: "#3b4261" };
const BADGE: CellStyle = { foreground: "#1a1b26", background: "#7aa2f7", bold: true };
const FOUND: CellStyle = { foreground: "#ffc777", reverse: true };
const FAINT: CellStyle = { foreground: "#737aa2" };
const SYNTAX: [pattern: RegExp, style: CellStyle][] = [
  [/^#+ .*/, { foreground: "#7aa2f7", bold: true }],
  [/(?<!:)\/\/.*|^```.*/, { ...FAINT, italic: true }],
  [/"[^"]*"|`[^`]+`/, { foreground: "#9ece6a" }],
  [/\b(?:import|export|const|await|async|function|return)\b/, { foreground: "#bb9af7" }],
  [/\b\w{1,40}(?=\()/, { foreground: "#7dcfff" }],
  [/\b\d[\d.]*\b/, { foreground: "#ff9e64" }],
];
const TOKENS = new RegExp(SYNTAX.map(([pattern]) => `(${pattern.source})`).join("|"));
const STEPS: Record<string, number> = { j: 1, down: 1, wheeldown: 3, k: -1, up: -1, wheelup: -3 };
const PAGES: Record<string, number> = { space: 1, pagedown: 1, b: -1, pageup: -1, G: 1e9, g: -1e9 };

export async function page(screen: Screen, title: string, text: string): Promise<void> {
  const { stdscr } = screen;
  const lines = text.replace(/\r?\n$/, "").split(/\r\n?|\n/);
  let [top, found, query, isTyping] = [0, -1, "", false];

  function draw(): void {
    const height = stdscr.lines - 1;
    top = Math.max(Math.min(top, lines.length - height), 0);
    stdscr.erase();
    for (const [y, line] of lines.slice(top, top + height).entries()) {
      stdscr.clrtobot(y, 0); // Whatever wrapped from the line above.
      stdscr.attrset(top + y === found ? FOUND : FAINT);
      stdscr.printw("%4d │ ", top + y + 1);
      for (const [index, part] of (query ? line.split(query) : [line]).entries()) {
        if (index > 0) stdscr.addstr(query, FOUND);
        // Splitting on groups gives plain text, then one slot for each rule, and so on.
        for (const [slot, token] of part.split(TOKENS).entries()) {
          if (token) stdscr.addstr(token, SYNTAX[(slot % (SYNTAX.length + 1)) - 1]?.[1] ?? {});
        }
      }
    }
    const hint = isTyping ? `/${query}▏` : "↑↓ scroll   / search   n next   q quit";
    stdscr.hline(height, 0, " ", stdscr.columns, BAR);
    stdscr.addstr(` ${title} `, BADGE);
    stdscr.attrset(BAR);
    stdscr.printw(" %3.0f%%   %s", Math.min((100 * (top + height)) / lines.length, 100), hint);
  }

  screen.curs_set(0);
  draw();
  for await (const event of screen) {
    const { name } = event;
    if (name === "enter" || (name === "n" && !isTyping)) {
      const hits = lines.flatMap((line, index) => (query && line.includes(query) ? index : []));
      found = hits.find((index) => index > found) ?? hits[0] ?? -1;
      [top, isTyping] = [found < 0 ? top : found - 3, false];
    } else if (name === "escape") [query, found, isTyping] = ["", -1, false];
    else if (isTyping && name === "backspace") query = [...query].slice(0, -1).join("");
    else if (isTyping) query += "text" in event ? event.text : "";
    else if (name === "/") [query, found, isTyping] = ["", top - 1, true];
    else if (name === "q") break;
    else top += STEPS[name] ?? (PAGES[name] ?? 0) * (stdscr.lines - 2);
    draw();
  }
  screen.endwin();
}
