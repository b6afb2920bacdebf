// xterm's printout has the wrong styles, and its XHTML dump has no combining marks. Together they tell all.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { hexColor, MARKED, PLAIN, type Row, type ShownStyle, unmarked } from "./dump.ts";

const ENTITIES: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "\u00a0": " " };
const SPAN = /<span class='(.*?)' style='color: rgb\((.*?)\); background: rgb\((.*?)\)'>(.*?)<\/span>/gsu;

/** Reads and removes the file that `CSI 10 i` has left in xterm's working directory. */
export function takeXhtmlDump(folder: string): Row[] {
  const file = join(folder, readdirSync(folder).find((name) => name.endsWith(".xhtml")) ?? "missing.xhtml");
  const [, body = ""] = /<pre>(.*)<\/pre>/s.exec(readFileSync(file, "utf8")) ?? [];
  rmSync(file);
  return body.split("\n").map((line) =>
    [...line.matchAll(SPAN)].flatMap(([, classes = "", ink = "", paper = "", text = ""]) => {
      const style = styleOf(classes.split(" "), fromPercentages(ink), fromPercentages(paper));
      return (text.match(/&\w+;|./gsu) ?? []).map((point) => ({ ...style, text: ENTITIES[point] ?? point }));
    }),
  );
}

/** The styled rows, with the marks that only the printed rows have. */
export function withStyles(printed: Row[], styled: Row[]): Row[] {
  return printed.map((row, y) => {
    const rest = [...(styled[y] ?? [])];
    const merged = row.map(({ text }) => (rest[0]?.text === text && rest.shift()) || { ...PLAIN, text });
    return [...merged, ...rest];
  });
}

/** Reverse video has been applied. It can be told only where a default colour is on the wrong side. */
function styleOf(classes: string[], ink: string, paper: string): ShownStyle {
  const reverse = ink === MARKED.background || paper === MARKED.foreground;
  return {
    foreground: unmarked(reverse ? paper : ink),
    background: unmarked(reverse ? ink : paper),
    bold: classes.includes("bd"),
    italic: classes.includes("it"),
    underline: classes.includes("ul") || classes.includes("lu"),
    reverse,
  };
}

function fromPercentages(channels: string): string {
  return hexColor(...channels.split(",").map((part) => Math.round(Number.parseFloat(part) * 2.55)));
}
