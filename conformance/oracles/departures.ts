// Sets our source text beside ncurses', field by field, so that a departure excuses only the fields that it explains.
import { type Entry, parseEntry } from "@tinfo/terminfo-db";
import { formatEntry } from "@tinfo/terminfo-source";
import type { Tally } from "../harness/tally.ts";
import { compareText } from "./tools.ts";

/** A field as ncurses has it. */
export interface Field {
  /** The first name of the entry. */
  readonly entry: string;
  readonly label: string;
  /** Such as `co#80`. It is empty where ncurses has none. */
  readonly theirs: string;
}

interface Difference extends Field {
  readonly ours: string;
}

export interface Departure {
  readonly reason: string;
  /** What we should have in its place: nothing if the departure is not about this field, and two if flags decide. */
  intended(field: Field): string[];
}

/** We intend ncurses' field with these replacements. */
export function rewriting(
  reason: string,
  ...replacements: [pattern: RegExp, replacement: string][]
): Departure {
  return {
    reason,
    intended({ theirs }) {
      const rewritten = replacements.reduce((text, pair) => text.replace(...pair), theirs);
      return rewritten === theirs ? [] : [rewritten];
    },
  };
}

/** In the named entries we intend these fields, and none with an `absent` label. Both lists are split at blanks. */
export function inEntries(names: RegExp, reason: string, fields: string, absent = ""): Departure {
  return {
    reason,
    intended({ entry, label }) {
      if (!names.test(entry)) return [];
      return absent.split(" ").includes(label)
        ? [""]
        : fields.split(" ").filter((field) => field && labelOf(field) === label);
    },
  };
}

export const ZERO_PADDING: Departure = rewriting(
  "termcap's %2 and %3 pad with zeros; ncurses' translation pads with blanks",
  [/%([23])d/g, "%0$1d"],
);

/** Where our termcap differs on purpose from what ncurses makes of the same terminfo. */
export const TERMCAP_DEPARTURES: Departure[] = [
  {
    reason: "ncurses translates a string that sends one parameter twice, which then sends another",
    intended: ({ theirs }) =>
      /^(?:ec|S[FR])=\\E\[%d.\\E\[%d.$/.test(theirs) ? [`..${theirs.replaceAll("%d", "%p1%d")}`, ""] : [],
  },
  rewriting("ncurses takes a final <5> for a delay though it has no $, and keeps it as text too", [
    /=[\d.*]+(?=.*[^$]<[\d.*/]+>$)/,
    "=",
  ]),
  rewriting("ncurses leaves a caret bare after %, where a termcap library reads a control character", [
    /%\^/g,
    "%\\136",
  ]),
  // Each step of the arithmetic becomes its code of termcap(5).
  rewriting(
    "ncurses comments out a cm that termcap's %> or %D can express",
    [/^\.\.(?=cm=.*(?:%>%t|%\{2\}%\*%-))/, ""],
    [/%p2%\{10\}%\/%\{16\}%\*%p2%\{10\}%m%\+%c/, "%r%B%."],
    [/%p1%\?%p1%\{19\}%>%t%\{12\}%\+%;%(?:'@'|\{64\})%\+%c/, "%>^S^L%+@"],
    [/(%p\d)\1%\{16\}%m%\{2\}%\*%-%(?:'9'|\{57\})%\+%c/g, "%D%+9"],
    [/%p1%\{24\}%\+%c%p2%\?%p2%\{32\}%>%t%\{48\}%\+%;%\{80\}%\+%c/, "%+^X%> 0%+P"],
  ),
];

/** The notes of an entry that was cut to size, which are no part of the source's comments. */
const NOTE = /^# (?:\(.* (?:to fit entry within \d+ bytes|for consistency)\)|WARNING: this entry.*)\n/gm;
const TERMCAP_FIELD = /(?:\\.|\^[^:]|[^:\n])+/g;
const TERMINFO_FIELD = /(?:\\.|%\^|\^.|[^,\n])+/g;

/** For an entry that ncurses gives no answers about. */
export function skipRefused(tally: Tally, entry: Entry): void {
  if (entry.flag("hc") || entry.flag("gn")) tally.skip("newterm refuses a hardcopy or generic entry");
  else tally.check(`newterm refuses ${entry.name}, which is neither hardcopy nor generic`, false);
}

/** Compares what each side has printed of `source`, entry by entry. */
export function compareSources(
  tally: Tally,
  source: string,
  actual: string,
  expected: string,
  departures: Departure[],
): void {
  const entriesOf = (text: string): string[] =>
    text.match(/^(?:#.*\n|\n)*(?:[^#\s].*\n(?:\t.*\n)*|(?![\s\S]))/gm) ?? [];
  const [ours, theirs] = [entriesOf(actual), entriesOf(expected)];
  tally.equal("the number of entries", ours.length, theirs.length);
  const comments = new Set(visible(source).match(/^#.*/gm));
  for (const [index, text] of theirs.entries())
    if (text) compareEntry(tally, ours[index] ?? "", text, departures, comments);
}

/** `comments` are the lines of comment in the source, if there was one. */
export function compareEntry(
  tally: Tally,
  actual: string,
  expected: string,
  departures: Departure[],
  comments: ReadonlySet<string> = new Set(),
): void {
  const [ours, theirs] = [takeApart(actual), takeApart(expected)];
  const entry = /^[^|,:]*/.exec(theirs.body)?.[0] ?? "";
  compareComments(tally, entry, ours.comment, theirs.comment, comments);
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
  const describe = (file: string): string =>
    file.startsWith("-> ") ? file : `the file of ${parseEntry(Buffer.from(file, "latin1")).names}`;
  for (const path of new Set([...expected.keys(), ...actual.keys()])) {
    const [ours = "-> nothing", theirs = "-> nothing"] = [actual.get(path), expected.get(path)];
    const areFiles = !ours.startsWith("-> ") && !theirs.startsWith("-> ");
    const isExplained = (): boolean =>
      areFiles
        ? explainFields(tally, path.slice(2), print(ours), print(theirs), departures)
        : explain(
            tally,
            [{ entry: path.slice(2), label: "", ours: describe(ours), theirs: describe(theirs) }],
            departures,
          );
    if (ours === theirs || !isExplained()) tally.check(`${path} differs`, ours === theirs);
  }
}

function takeApart(text: string): { comment: string; notes: string[]; body: string } {
  const head = /^(?:#.*\n|\n)*/.exec(text)?.[0] ?? "";
  return { comment: head.replace(NOTE, ""), notes: head.match(NOTE) ?? [], body: text.slice(head.length) };
}

function visible(comment: string): string {
  return comment.replaceAll("\f", "\\014");
}

function compareComments(
  tally: Tally,
  entry: string,
  ours: string,
  theirs: string,
  source: ReadonlySet<string>,
): void {
  const subject = `the comment above ${entry}`;
  const shown = visible(theirs);
  if (ours !== shown && /<.*>/.test(ours)) {
    // Such a line must be one of the source's, and start as ncurses' does.
    const lines = ours.split("\n");
    const intended = shown.split("\n").map((other, at) => {
      const line = lines[at] ?? "";
      const start = /^[^<]*(?=<.*>)/.exec(line)?.[0];
      return start && other.startsWith(start.trimEnd()) && source.has(line) ? line : other;
    });
    tally.except("ncurses rewrites or blanks each <name> in a comment", subject, lines, intended);
  } else if (shown !== theirs) tally.except("a form feed in a comment is made visible", subject, ours, shown);
  else if (ours !== theirs) compareText(tally, subject, ours, theirs);
}

function compareNotes(tally: Tally, entry: string, ours: string[], theirs: string[]): void {
  if (ours.join() === theirs.join()) return;
  tally.except(
    "with -x, ncurses removes sgr unsaid, and notes the removal of extended strings that it keeps",
    `the notes above ${entry}`,
    ours.filter((note) => !note.startsWith("# (sgr ")),
    theirs.filter((note) => !/^# \(\w\w removed/.test(note)),
  );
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
    .map((label) => ({ entry, label, ours: ours.get(label) ?? "", theirs: theirs.get(label) ?? "" }))
    .filter((difference) => difference.ours !== difference.theirs);
  return differences.length > 0 && explain(tally, differences, departures);
}

function explain(tally: Tally, differences: Difference[], departures: Departure[]): true {
  for (const { ours, ...field } of differences) {
    const options = departures.flatMap(({ reason, intended }) =>
      intended(field).map((text) => ({ reason, text })),
    );
    const meant = options.find(({ text }) => text === ours) ?? options[0];
    if (meant) tally.except(meant.reason, field.entry, ours, meant.text);
    else tally.equal(field.entry, ours, field.theirs);
  }
  return true;
}

function labelOf(field: string): string {
  return /^(?:\.\.)?(.[^=#@]*)/.exec(field)?.[1] ?? "";
}

/** By label, with the name field first. */
function fieldsOf(body: string): Map<string, string> {
  const isTermcap = body.endsWith(":\n");
  const written = isTermcap ? body.replaceAll("\\\n\t", "").match(TERMCAP_FIELD) : body.match(TERMINFO_FIELD);
  const fields = new Map<string, string>();
  for (const [index, field] of (written ?? []).map((text) => text.trimStart()).entries()) {
    const label = index === 0 ? "names" : labelOf(field);
    fields.set(label, fields.has(label) ? `${fields.get(label)} ${field}` : field);
  }
  return fields;
}
