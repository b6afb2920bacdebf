// The routes that CursorPlanner chooses for the same moves on terminals old and new.
// Run: npx tsx examples/cursor.ts
import { loadEntry, Terminal } from "@tinfo/terminfo-db";
import { CursorPlanner } from "@tinfo/vid";

const MOVES: [label: string, oldrow: number, oldcol: number, newrow: number, newcol: number][] = [
  ["two to the left", 10, 40, 10, 38],
  ["start of the next row", 10, 40, 11, 0],
  ["straight down", 10, 40, 11, 40],
  ["to a tab stop", 10, 3, 10, 16],
  ["along the row", 10, 70, 10, 5],
  ["from who knows where", -1, -1, 20, 60],
];

const terminals = ["xterm-256color", "vt100", "dumb"].map((name) => new Terminal(loadEntry(name)));
const columns = terminals.map((terminal) => ({
  title: terminal.entry.name,
  planner: new CursorPlanner(terminal),
}));
// Over SSH or into xterm.js no tty rewrites the bytes, so bare line feeds and tabs are safe.
const raw = new CursorPlanner(new Terminal(loadEntry("xterm-256color")), { rawOutput: true });
columns.push({ title: "xterm, rawOutput", planner: raw });

function printRow(label: string, cells: string[]): void {
  console.log(
    label.padEnd(23) +
      cells
        .map((cell) => cell.padEnd(16))
        .join("")
        .trimEnd(),
  );
}

printRow(
  "",
  columns.map(({ title }) => title),
);
for (const [label, ...move] of MOVES) {
  const routes = columns.map(({ planner }) =>
    planner.cost(...move) === Number.POSITIVE_INFINITY
      ? "no route"
      : JSON.stringify(planner.move(...move))
          .slice(1, -1)
          .replaceAll("\\u001b", "\\E"),
  );
  printRow(label, routes);
}
