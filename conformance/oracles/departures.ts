// Sets our source text beside ncurses', field by field, so that a departure excuses only the fields that it explains.
import { parseEntry } from "@tinfo/terminfo-db";
import { formatEntry } from "@tinfo/terminfo-source";
import type { Tally } from "../harness/tally.ts";
import { compareText } from "./tools.ts";

/** One field as each side has it, such as `co#80`. It is empty where that side has none. */
export interface Difference {
  /** The first name of the entry, as ncurses has it. */
  readonly entry: string;
  readonly ours: string;
  readonly theirs: string;
}

export interface Departure {
  readonly reason: string;
  explains(difference: Difference): boolean;
}

export const ZERO_PADDING: Departure = {
  reason: "termcap's %2 and %3 pad with zeros; ncurses' translation pads with blanks",
  explains: ({ ours, theirs }) => ours.replace(/%0([23])d/g, "%$1d") === theirs,
};

/** Where our termcap differs on purpose from what ncurses makes of the same terminfo. */
export const TERMCAP_DEPARTURES: Departure[] = [
  {
    reason: "ncurses translates a string that sends one parameter twice, which then sends another",
    explains: ({ ours, theirs }) =>
      /^(?:ec|S[FR])=\\E\[%d.\\E\[%d.$/.test(theirs) &&
      ["", `..${theirs.replaceAll("%d", "%p1%d")}`].includes(ours),
  },
  {
    reason: "ncurses takes a final <5> for a delay though it has no $, and keeps it as text too",
    explains: ({ ours, theirs }) => /[^$]<[\d.*/]+>$/.test(ours) && theirs.replace(/=[\d.*]+/, "=") === ours,
  },
  {
    reason: "ncurses leaves a caret bare after %, where a termcap library reads a control character",
    explains: ({ ours, theirs }) => ours.replaceAll("%\\136", "%^") === theirs,
  },
  {
    reason: "ncurses comments out a cm that termcap's %> or %D can express",
    explains: ({ ours, theirs }) =>
      /^cm=.*%[>D]/.test(ours) && /^(?:\.\.cm=.*(?:%>%t|%\{2\}%\*%-)|$)/.test(theirs),
  },
];

/** The notes of an entry that was cut to size, which are no part of the source's comments. */
const NOTE = /^# (?:\(.* (?:to fit entry within \d+ bytes|for consistency)\)|WARNING: this entry.*)\n/gm;
const TERMCAP_FIELD = /(?:\\.|\^[^:]|[^:\n])+/g;
const TERMINFO_FIELD = /(?:\\.|%\^|\^.|[^,\n])+/g;

/** Compares two printed sources, entry by entry. */
export function compareSources(
  tally: Tally,
  actual: string,
  expected: string,
  departures: Departure[],
): void {
  const entriesOf = (text: string): string[] =>
    text.match(/^(?:#.*\n|\n)*(?:[^#\s].*\n(?:\t.*\n)*|(?![\s\S]))/gm) ?? [];
  const [ours, theirs] = [entriesOf(actual), entriesOf(expected)];
  tally.equal("the number of entries", ours.length, theirs.length);
  for (const [index, text] of theirs.entries())
    if (text) compareEntry(tally, ours[index] ?? "", text, departures);
}

export function compareEntry(tally: Tally, actual: string, expected: string, departures: Departure[]): void {
  const [ours, theirs] = [takeApart(actual), takeApart(expected)];
  const entry = /^[^|,:]*/.exec(theirs.body)?.[0] ?? "";
  compareComments(tally, entry, ours.comment, theirs.comment);
  compareNotes(tally, entry, ours.notes, theirs.notes);
  if (!explainFields(tally, entry, ours.body, theirs.body, departures))
    compareText(tally, entry, ours.body, theirs.body);
}

/** Compares two trees as `readTree` gives them. */
export function compareCompiled(
  tally: Tally,
  actual: Map<string, string>,
  expected: Map<string, string>,
  departures: Departure[],
): void {
  const print = (file: string): string => formatEntry(parseEntry(Buffer.from(file, "latin1")), { width: 0 });
  for (const path of new Set([...expected.keys(), ...actual.keys()])) {
    const [ours = "-> nothing", theirs = "-> nothing"] = [actual.get(path), expected.get(path)];
    const areFiles = !ours.startsWith("-> ") && !theirs.startsWith("-> ");
    const isExplained = (): boolean =>
      areFiles
        ? explainFields(tally, path.slice(2), print(ours), print(theirs), departures)
        : explain(
            tally,
            [{ entry: path.slice(2), ours: ours.slice(0, 40), theirs: theirs.slice(0, 40) }],
            departures,
          );
    if (ours === theirs || !isExplained()) tally.check(`${path} differs`, ours === theirs);
  }
}

function takeApart(text: string): { comment: string; notes: string[]; body: string } {
  const head = /^(?:#.*\n|\n)*/.exec(text)?.[0] ?? "";
  return { comment: head.replace(NOTE, ""), notes: head.match(NOTE) ?? [], body: text.slice(head.length) };
}

function compareComments(tally: Tally, entry: string, ours: string, theirs: string): void {
  const shown = theirs.replaceAll("\f", "\\014");
  if (shown !== theirs) tally.except("a form feed in a comment is made visible");
  if (ours === shown) return;
  const [left, right] = [ours.split("\n"), shown.split("\n")];
  const isRewritten =
    left.length === right.length && left.every((line, at) => line === right[at] || /<.*>/.test(line));
  if (isRewritten) tally.except("ncurses rewrites or blanks each <name> in a comment");
  else compareText(tally, `the comment above ${entry}`, ours, shown);
}

function compareNotes(tally: Tally, entry: string, ours: string[], theirs: string[]): void {
  if (ours.join() === theirs.join()) return;
  const withoutSgr = ours.filter((note) => !note.startsWith("# (sgr "));
  if (withoutSgr.join() === theirs.filter((note) => !/^# \(\w\w removed/.test(note)).join()) {
    tally.except(
      "with -x, ncurses removes sgr unsaid, and notes the removal of extended strings that it keeps",
    );
  } else tally.equal(`the notes above ${entry}`, ours, theirs);
}

/** Returns true if some fields differ, and counts each as a departure or a failure. */
function explainFields(
  tally: Tally,
  entry: string,
  actual: string,
  expected: string,
  departures: Departure[],
): boolean {
  if (actual === expected) return false;
  const [ours, theirs] = [fieldsOf(actual), fieldsOf(expected)];
  const differences = [...new Set([...ours.keys(), ...theirs.keys()])]
    .map((key) => ({ entry, ours: ours.get(key) ?? "", theirs: theirs.get(key) ?? "" }))
    .filter((difference) => difference.ours !== difference.theirs);
  return differences.length > 0 && explain(tally, differences, departures);
}

function explain(tally: Tally, differences: Difference[], departures: Departure[]): true {
  const reasons = new Set<string>();
  for (const difference of differences) {
    const departure = departures.find(({ explains }) => explains(difference));
    if (departure) reasons.add(departure.reason);
    else tally.equal(difference.entry, difference.ours, difference.theirs);
  }
  for (const reason of reasons) tally.except(reason);
  return true;
}

/** By label, with the name field first. */
function fieldsOf(body: string): Map<string, string> {
  const isTermcap = body.endsWith(":\n");
  const written = isTermcap ? body.replaceAll("\\\n\t", "").match(TERMCAP_FIELD) : body.match(TERMINFO_FIELD);
  const fields = new Map<string, string>();
  for (const [index, field] of (written ?? []).map((text) => text.trimStart()).entries()) {
    const label = index === 0 ? "names" : (/^(?:\.\.)?(.[^=#@]*)/.exec(field)?.[1] ?? "");
    fields.set(label, fields.has(label) ? `${fields.get(label)} ${field}` : field);
  }
  return fields;
}
