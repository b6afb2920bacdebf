// Random edits of a window, rich in what real terminals get wrong: runs of one character, and disputed widths.
import type { CellStyle, Window } from "@tinfo/curses";
import type { Random } from "../harness/random.ts";
import { paletteColor } from "./shown-screen.ts";

/** Text whose width depends on who is asked. */
export const DISPUTED: string[] = [
  // Unicode 16 made these wide.
  ..."☰⚊𝌆",
  // glibc has made these wide, and Unicode only the first.
  ..."䷀㉈",
  // New in Unicode 13, 15, 15.1 and 16.
  ..."🥲🫨⿼🫩",
  // A mark that is new in Unicode 16, a spacing mark and a soft hyphen.
  "a\u0897",
  "का",
  "\u00ad",
  // Emoji sequences.
  ..."❤️ 1️⃣ 👍🏽 🇯🇵 👨‍👩‍👧".split(" "),
];

/** Text beyond ASCII whose width all agree on. */
export const UNDISPUTED: string[] = [..."日本한😀🚀é─│█λ", "e\u0301", "x\u0323"];

const WORDS = "count 10 25 files Balance: USD a to index ok".split(" ");

export type Palette = 8 | 256 | "direct";

/** Gives a function that makes one frame's edits. Its colours are those that `palette` has exactly. */
export function randomFrames(
  window: Window,
  random: Random,
  palette: Palette,
  disputed: string[],
): () => void {
  const { lines, columns } = window;
  const styles = [{}, {}, ...Array.from({ length: 4 }, () => randomStyle(random, palette))];
  const style = (): CellStyle => random.pick(styles);
  const place = (): [y: number, x: number] => [random.below(lines), random.below(columns)];
  const unusual = (): string =>
    random.pick(disputed.length > 0 && random.chance(0.7) ? disputed : UNDISPUTED);
  const word = (): string => random.pick(WORDS);
  const run = (): string => random.pick([..."0=- ─é日"]).repeat(2 + random.below(columns / 2));
  const piece = (): string => random.pick([word, word, run, unusual, unusual])() + random.pick(["", " "]);
  const text = (): string => Array.from({ length: 1 + random.below(5) }, piece).join("");

  const write = (): unknown => window.addstr(...place(), text(), style());
  const retouch = (): unknown => window.addstr(...place(), String(random.below(100)), style());
  const scroll = (): void => {
    const top = random.below(lines - 2);
    window.setscrreg(top, top + 2 + random.below(lines - top - 2));
    window.scrollok(true);
    window.scroll(random.pick([1, 1, 2, -1, -2]));
    window.scrollok(false);
    window.setscrreg(0, lines - 1);
  };
  // Far enough for indn and rin to be the cheapest way.
  const page = (): void => {
    window.scrollok(true);
    window.scroll(random.pick([5, -3]));
    window.scrollok(false);
    for (let count = 0; count < 4; count++) retouch();
  };
  const edits = [
    ...[write, write, write, write, retouch, retouch, retouch, scroll, page],
    () => window.addstr(random.pick([0, lines - 1]), columns - 1 - random.below(3), unusual(), style()),
    () => window.addstr(lines - 1, columns - 2, "zz", style()),
    () => window.hline(...place(), random.pick([..." =0"]), columns, style()),
    () => window.insstr(...place(), piece(), style()),
    () => window.delch(...place()),
    () => window.clrtoeol(...place()),
    () => window.chgat(...place(), 1 + random.below(10), style()),
    () => window.bkgdset(" ", { background: style().background }),
    () => window.move(...place()) + window.insdelln(random.pick([1, -1, 2, -2])),
    () => (random.chance(0.2) ? window.clrtobot(...place()) : write()),
  ];

  window.idlok(true);
  for (let count = 0; count < lines * 2; count++) write();
  return (): void => {
    for (let count = 1 + random.below(5); count > 0; count--) random.pick(edits)();
  };
}

function randomStyle(random: Random, palette: Palette): CellStyle {
  const color = (): CellStyle["foreground"] => {
    if (random.chance(0.3)) return undefined;
    if (palette === 8 || random.chance(0.3)) return random.below(palette === 8 ? 8 : 16);
    const index = 16 + random.below(240);
    if (random.chance(0.5)) return index;
    if (palette === 256) return paletteColor(index);
    return `#${(0x20000 + random.below(0xfe0000)).toString(16).padStart(6, "0")}`;
  };
  return {
    foreground: color(),
    background: color(),
    bold: random.chance(0.25),
    underline: random.chance(0.15),
    reverse: random.chance(0.15),
  };
}
