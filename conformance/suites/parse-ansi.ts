// parseAnsi beside xterm.js, on what chalk, git and ls really print, on random SGR, and on lines that are written over.
import { chmodSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { parseAnsi, type Style } from "@tinfo/vid";
import xterm from "@xterm/headless";
import { Chalk, colorNames, modifierNames } from "chalk";
import { ask, scratchFolder } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { type Cell, playText } from "../oracles/style-emulator.ts";

export default async function run(report: Report): Promise<void> {
  const sources = { chalk: fromChalk(), git: fromGit(), ls: fromLs(), "random SGR": randomSgr() };
  for (const [name, outputs] of Object.entries(sources)) {
    const tally = report.tally(`the lines of ${name} have the text, styles and links that xterm.js shows`);
    for (const output of outputs) await compare(tally, output);
  }
  const overwritten = { "random lines": randomEdits(), "progress output": progressOutput() };
  for (const [name, outputs] of Object.entries(overwritten)) {
    const tally = report.tally(`what is written over ends as in xterm.js, in ${name}`);
    for (const output of outputs) await compareColumns(tally, output);
  }
}

async function compare(tally: Tally, output: string): Promise<void> {
  const sources = output.split("\n");
  tally.check(`${JSON.stringify(output.slice(0, 200))} has styles`, output.includes("\x1b["));
  const lines: ReturnType<typeof cellOf>[][] = [[]];
  for (const { text, style } of parseAnsi(output)) {
    for (const character of text) {
      if (character === "\n") lines.push([]);
      else if (character !== "\t") lines.at(-1)?.push(cellOf(character, style));
    }
  }
  for (const [y, shown] of (await playText(output)).entries()) {
    const ours = lines[y] ?? [];
    const x = Math.max(
      0,
      shown.findIndex((cell, at) => !isDeepStrictEqual(cell, ours[at])),
    );
    tally.equal(`${JSON.stringify(sources[y])}, at ${x}`, [ours.length, ours[x]], [shown.length, shown[x]]);
  }
}

/** Here the gaps count too. A cell that is empty is a plain blank, even if it was erased under a background colour. */
async function compareColumns(tally: Tally, output: string): Promise<void> {
  const sources = output.split("\n");
  tally.check(`${JSON.stringify(output.slice(0, 200))} goes back`, /\r[^\n]|\x08|\x1b\[\d*[DG]/.test(output));
  const blank = cellOf(" ", {});
  const lines: (typeof blank)[][] = [[]];
  let column = 0;
  for (const { text, style } of parseAnsi(output)) {
    for (const [character] of text.matchAll(/\P{M}\p{M}*/gu)) {
      const line = lines.at(-1) ?? [];
      if (character === "\n") {
        lines.push([]);
        column = 0;
      } else if (character === "\t") {
        do line.push(blank);
        while (++column % 8 !== 0);
      } else {
        line.push(cellOf(character, style));
        column += /\p{Script=Han}/u.test(character) ? 2 : 1;
      }
    }
  }

  const written = await playText(output);
  for (const [y, occupied] of (await occupiedCells(output)).entries()) {
    const shown = occupied.map((isOccupied) => (isOccupied ? written[y]?.shift() : blank));
    const ours = lines[y] ?? [];
    const x = Math.max(
      0,
      shown.findIndex((cell, at) => !isDeepStrictEqual(cell, ours[at] ?? blank)),
    );
    tally.equal(`${JSON.stringify(sources[y])}, at ${x}`, ours[x] ?? blank, shown[x]);
  }
}

/** For each line, whether each of its cells holds a character. The right half of a wide one is left out. */
async function occupiedCells(output: string): Promise<boolean[][]> {
  const [rows, cols] = [output.split("\n").length, 200];
  const terminal = new xterm.Terminal({ rows, cols, convertEol: true, allowProposedApi: true });
  await new Promise<void>((resolve) => terminal.write(output, resolve));
  return Array.from({ length: rows }, (_, y) => {
    const line = terminal.buffer.active.getLine(y);
    const cells = Array.from({ length: cols }, (_, x) => line?.getCell(x));
    return cells.filter((_, x) => cells[x - 1]?.getWidth() !== 2).map((cell) => Boolean(cell?.getChars()));
  });
}

function cellOf(text: string, style: Style): Cell & { text: string; link: string | undefined } {
  const { foreground = -1, background = -1, underlineColor = -1, underline = false, link } = style;
  return {
    bold: style.bold === true,
    dim: style.dim === true,
    italic: style.italic === true,
    underline: underline === true ? "single" : underline,
    blink: style.blink === true,
    reverse: style.reverse === true,
    invisible: style.invisible === true,
    strikethrough: style.strikethrough === true,
    overline: style.overline === true,
    alternateCharset: false,
    foreground,
    background,
    underlineColor: underline ? underlineColor : -1,
    text,
    link,
  };
}

/** Nested styles at each of its levels, over more than one line. */
function fromChalk(): string[] {
  return ([1, 2, 3] as const).map((level) => {
    const chalk = new Chalk({ level });
    const random = new Random(`chalk ${level}`);
    const byte = (): number => random.below(256);
    const painters = [
      () => chalk[random.pick(modifierNames)],
      () => chalk[random.pick(colorNames)],
      () => chalk[random.pick(["rgb", "bgRgb"] as const)](byte(), byte(), byte()),
      () => chalk[random.pick(["ansi256", "bgAnsi256"] as const)](byte()),
    ];
    const nest = (depth: number): string =>
      depth === 0
        ? random.pick(["word", "é ü", "two\nlines"])
        : random.pick(painters)()(`<${nest(depth - 1)}>`);
    return Array.from({ length: 200 }, () => nest(1 + random.below(5))).join("\n");
  });
}

function fromGit(): string[] {
  const folder = scratchFolder();
  const settings = [
    "user.name=Test",
    "user.email=test@example.com",
    "color.ui=always",
    "color.diff.frag=#ff8700 italic 236",
    "color.diff.meta=brightblue ul dim strike",
  ].flatMap((setting) => ["-c", setting]);
  const git = (...args: string[]): string =>
    ask("git", ["-C", folder, ...settings, ...args], "", { HOME: folder });
  git("init", "--quiet", "--initial-branch=main");
  for (const text of [
    "one\ntwo\n\tthree\n",
    "one \nzwei und drei\n\tthree\n",
    "\tthree\nzwei und vier\nno end",
  ]) {
    writeFileSync(join(folder, "file.txt"), text);
    git("add", ".");
    git("commit", "--quiet", "--message=Change the file");
  }
  return [
    git("log", "--patch", "--stat", "--graph", "--decorate"),
    git("log", "--patch", "--word-diff=color"),
    git("grep", "--line-number", "e"),
  ];
}

function fromLs(): string[] {
  const folder = scratchFolder();
  for (const name of ["plain", "run me", "naïve;.tar"]) writeFileSync(join(folder, name), "");
  chmodSync(join(folder, "run me"), 0o755);
  mkdirSync(join(folder, "folder"));
  symlinkSync("nowhere", join(folder, "broken"));
  const env = { LC_ALL: "C.UTF-8", LS_COLORS: "di=01;34:ex=01;32:or=40;31;01:*.tar=38;5;9;48;2;1;2;3" };
  return [["-l"], ["-C", "--hyperlink=always"]].map((flags) =>
    Buffer.from(ask("ls", ["--color=always", ...flags, folder], "", env), "latin1").toString(),
  );
}

function randomSgr(): string[] {
  const random = new Random("sgr");
  const byte = (): number => random.below(256);
  const layer = (): number => random.pick([38, 48, 58]);
  const parameters = [
    () =>
      random.pick(["", 0, 1, 2, 3, 4, 5, 7, 8, 9, 21, 22, 23, 24, 25, 27, 28, 29, 39, 49, 53, 55, 59, 73]),
    () => random.pick([30, 40, 90, 100]) + random.below(8),
    () => `4:${random.below(7)}`,
    () => [layer(), 5, byte()].join(random.pick([":", ";"])),
    () => `${layer()};2;${byte()};${byte()};${byte()}`,
    () => `${layer()}:2::${byte()}:${byte()}:${byte()}`,
  ];
  const others = [
    "",
    "",
    "\x1b[?25l",
    "\x1b[>4;1m",
    "\x1b]0;title\x07",
    "\x1bP$qm\x1b\\",
    "\x1b_note\x9c",
    "\x1b=",
  ];
  const sequence = (): string => {
    const list = Array.from({ length: 1 + random.below(4) }, () => random.pick(parameters)());
    return `${random.pick(["\x1b[", "\x9b"])}${list.join(";")}m${random.pick(others)}`;
  };
  return [Array.from({ length: 1000 }, () => `${sequence()}a${sequence()}b`).join("\n")];
}

/** No line reaches column 160, beyond which a move is ignored. */
function randomEdits(): string[] {
  const random = new Random("edits");
  const count = (): string => random.pick(["", "0", "1", String(2 + random.below(9))]);
  const text = (): string => random.pick(["a", "bc", "def ghi", " ", "世", "界語", "e\u0301"]);
  const pieces = [
    text,
    text,
    text,
    text,
    () => random.pick(["\r", "\b", "\b\b\b", "\t"]),
    () => `\x1b[${count()}${random.pick(["C", "D", "G"])}`,
    () => `\x1b[${random.pick(["", "0", "1", "2"])}K`,
    () => `\x1b[${random.pick(["", "1", "31", "44", "4;32", "7"])}m`,
  ];
  const line = (): string =>
    Array.from({ length: 1 + random.below(15) }, () => random.pick(pieces)()).join("");
  return Array.from({ length: 10 }, () => Array.from({ length: 300 }, line).join("\n"));
}

function progressOutput(): string[] {
  const folder = scratchFolder();
  const script = `git init --quiet --initial-branch=main from && cd from && seq 30 | xargs touch && git add . &&
    git -c user.name=Test -c user.email=test@example.com commit --quiet --message=Add &&
    git clone --progress "file://$PWD" ../to 2>&1`;
  const frames = (draw: (percent: number) => string): string => [5, 40, 100].map(draw).join("");
  return [
    ask("sh", ["-c", `cd "$0" && ${script}`, folder], "", { HOME: folder }),
    "got 5 MB\rgot 40 MB\rgot 75 MB",
    "a long first state\rshort\r\nnext\r\r\n",
    `Working... ${[..."|/-\\"].join("\b")}\b \bdone\n`,
    // As with readline's cursorTo and clearLine, and as with a bar that fills a frame.
    frames((percent) => `\x1b[1G\x1b[36m${"#".repeat(percent / 5)}\x1b[39m ${percent}%\x1b[0K`),
    frames((percent) => `\x1b[2K\r${100 - percent} 個 left`),
    `[${" ".repeat(20)}]${frames((percent) => `\r\x1b[C\x1b[42m${" ".repeat(percent / 5)}\x1b[m`)}`,
    `Copying   0%${frames((percent) => `\x1b[4D${String(percent).padStart(3)}%`)}\n`,
  ];
}
