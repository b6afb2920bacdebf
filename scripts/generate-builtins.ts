// Makes the built-in entries and their NOTICE from Debian's ncurses-base and ncurses-term, and from nothing else.
// With --check it writes nothing, and fails if a file is out of date.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import {
  ABSENT_MARK,
  CANCELLED_MARK,
  type PackedEntry,
  REMOVED_MARK,
  unpackEntry,
} from "../packages/terminfo-db/src/builtin/packed.ts";
import { encodeEntry } from "../packages/terminfo-db/src/compiled/encode.ts";
import { parseEntry } from "../packages/terminfo-db/src/compiled/parse.ts";
import { createEntry } from "../packages/terminfo-db/src/create-entry.ts";
import type { Entry } from "../packages/terminfo-db/src/entry.ts";
import { writeOrCheck } from "./generated-files.ts";

const PACKAGES = ["ncurses-base", "ncurses-term"];

/** An entry is stored as its differences from an earlier one, so the most used come first. */
const NAMES = `
  xterm-256color xterm xterm-direct xterm-16color xterm-color
  screen-256color screen screen-256color-bce screen.xterm-256color tmux-256color tmux tmux-direct
  vt100 vt102 vt220 vt320 vt420 vt52 ansi dumb linux linux-16color cygwin
  rxvt rxvt-256color rxvt-unicode-256color rxvt-unicode putty-256color putty
  alacritty alacritty-direct kitty kitty-direct foot foot-direct st-256color st
  konsole-256color konsole vte-256color vte iTerm2.app nsterm ms-terminal vscode mintty
`
  .trim()
  .split(/\s+/);

/** What @tinfo/style reads of every entry. */
const STYLE_CAPABILITIES = `
  sgr0 bold dim sitm smul blink rev invis smxx Smol Smulx rmul rmso ritm rmxx Rmol xmc ncv Hls
  colors CO RGB Tc op setaf setrgbf Setulc setal
`
  .trim()
  .split(/\s+/);

/** Debian leaves foot's entries to foot's own package, but ships their parts. Later parts win. */
const ASSEMBLED: Record<string, { description: string; parts: string[] }> = {
  foot: { description: "foot terminal emulator", parts: ["foot+base", "xterm+256color2"] },
  "foot-direct": { description: "foot with direct color", parts: ["foot+base", "xterm+direct"] },
};

function query(...args: string[]): string {
  return execFileSync("dpkg-query", args, { encoding: "utf8" });
}

const files = new Map(
  query("--listfiles", ...PACKAGES)
    .split("\n")
    .filter((path) => /\/terminfo\/.\/[^/]+$/.test(path))
    .map((path) => [basename(path), path]),
);

function readEntry(name: string): Entry {
  const recipe = ASSEMBLED[name];
  if (recipe) {
    const capabilities = recipe.parts.flatMap((part) => readEntry(part).capabilities());
    // As use= does: what a part cancels is absent from the whole.
    const merged = createEntry(name, capabilities)
      .capabilities()
      .filter(({ value }) => value !== null && value !== undefined)
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    return createEntry(`${name}|${recipe.description}`, merged);
  }
  const path = files.get(name);
  if (!path) throw new Error(`${name} is in neither ${PACKAGES.join(" nor ")}.`);
  return parseEntry(readFileSync(path));
}

/** The description goes too, but for the bar that marks the name before it as one. */
function stylesOf(entry: Entry): Entry {
  const lastResorts = [
    ...(entry.string("sgr0") ? [] : ["cup", "smso"]),
    ...(entry.string("invis") ? [] : ["sgr"]),
  ];
  const wanted = [...STYLE_CAPABILITIES, ...lastResorts];
  const kept = entry.capabilities().filter(({ name, value }) => wanted.includes(name) && value !== undefined);
  return createEntry(entry.names.replace(/[^|]*$/, ""), kept);
}

function statesOf(entry: Entry): Map<string, string> {
  const stateOf = (value: unknown): string => {
    if (value === null) return CANCELLED_MARK;
    return value === undefined ? ABSENT_MARK : `=${value === true ? "" : value}`;
  };
  return new Map(entry.capabilities().map(({ kind, name, value }) => [kind[0] + name, stateOf(value)]));
}

function changes(from: Map<string, string>, to: Map<string, string>): string {
  const removed = [...from.keys()].filter((key) => !to.has(key)).map((key) => `${key} ${REMOVED_MARK}`);
  const changed = [...to].filter(([key, state]) => from.get(key) !== state).map((pair) => pair.join(" "));
  return [...removed, ...changed].join("\0");
}

function pack(entries: Entry[]): PackedEntry[] {
  const states = entries.map(statesOf);
  const table = entries.map((entry, row): PackedEntry => {
    const bases = [new Map<string, string>(), ...states.slice(0, row)];
    const candidates = bases.map((base) => changes(base, statesOf(entry)));
    const shortest = candidates.reduce((best, next) => (next.length < best.length ? next : best));
    const packed = [entry.names, candidates.indexOf(shortest) - 1, shortest] as const;
    const fileName = NAMES[row] as string;
    return [entry.name, ...entry.aliases].includes(fileName) ? packed : [...packed, fileName];
  });
  entries.forEach((entry, row) => {
    if (Buffer.compare(encodeEntry(unpackEntry(table, row)), encodeEntry(entry)) !== 0) {
      throw new Error(`${entry.name} does not survive packing.`);
    }
  });
  return table;
}

/** The copyright lines and the licence that cover ncurses' terminal descriptions. */
function notice(): string {
  const copyright = readFileSync("/usr/share/doc/ncurses-term/copyright", "utf8");
  const [, holders] = /^Files: \*\nCopyright: ([\s\S]*?)\nLicense: MIT\/X11$/m.exec(copyright) ?? [];
  const [, licence] = /\n\nLicense: MIT\/X11\n([\s\S]*?)\n\n/.exec(copyright) ?? [];
  if (!holders || !licence) throw new Error("ncurses-term's copyright file has an unknown layout.");
  const [, version] = /\t([\d.]+)/.exec(query("--show", "ncurses-term")) ?? [];
  return [
    `The built-in terminal descriptions come from ncurses ${version}, as packaged by Debian.`,
    holders.replace(/^ */gm, "Copyright "),
    licence.replace(/^ (\.$)?/gm, ""),
  ].join("\n\n");
}

function source(name: string, table: PackedEntry[], legalText: string): string {
  const rows = table.map((row) => JSON.stringify(row).replace(/[\x7f-\xff]/g, escapeByte));
  return `// Generated by scripts/generate-builtins.ts.
import type { PackedEntry } from "../builtin/packed.ts";

/** A function, so that the table costs nothing until it is used, and a bundle keeps the notice only with it. */
export function ${name}(): readonly PackedEntry[] {
  /*!
${legalText.replace(/^/gm, "   * ").replace(/ +$/gm, "")}
   */
  return [
${rows.map((row) => `    ${row},\n`).join("")}  ];
}
`;
}

function escapeByte(byte: string): string {
  return `\\x${byte.charCodeAt(0).toString(16)}`;
}

const entries = NAMES.map(readEntry);
writeOrCheck({
  "packages/terminfo-db/src/generated/builtins.ts": source("packedEntries", pack(entries), notice()),
  "packages/terminfo-db/src/generated/style-builtins.ts": source(
    "packedStyleEntries",
    pack(entries.map(stylesOf)),
    notice(),
  ),
  "packages/terminfo-db/NOTICE": `${notice()}\n`,
});
