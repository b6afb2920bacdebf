import { type Capability, isTerminalName } from "@tinfo/terminfo-db";
import type { CapabilityMap, Draft, Rules } from "./draft.ts";
import { decodeSource, ODD_BLANK, quote, toText } from "./encoding.ts";
import { checkOptions } from "./errors.ts";
import { MAX_ENTRIES, MAX_LINE_LENGTH, MAX_USE_DEPTH } from "./limits.ts";
import { translateAixBox } from "./line-drawing.ts";
import { Scanner, type WarningHandler } from "./scanner.ts";
import { addTermcapDefaults, awaitsDefaults } from "./termcap/defaults.ts";
import { readTermcapEntry } from "./termcap/read.ts";
import { lookupNames, NameIndex } from "./terminal-names.ts";
import { readTerminfoEntry } from "./terminfo/read.ts";

export interface ParseOptions {
  /** The name of the source in messages. */
  readonly file?: string | undefined;
  /** Whether to keep extended and obsolete capabilities, as `tic -x` does. The default is true. */
  readonly extended?: boolean | undefined;
  /** Whether to keep a commented-out field, as `tic -a` does: `.bel=^G` is then an extended capability. */
  readonly commented?: boolean | undefined;
  /** With false, nothing is filled in that an entry leaves unsaid, as with `tic -N`. */
  readonly defaults?: boolean | undefined;
  /** Hears of whatever is skipped or guessed at. */
  readonly onWarning?: WarningHandler | undefined;
}

/** An entry as it is written, in terminfo's terms, with nothing inherited. */
export interface SourceEntry {
  /** The name field as a byte string, such as `vt100|vt100-am|DEC VT100`. */
  readonly names: string;
  readonly capabilities: readonly Capability[];
  /** The names after `use=` or `tc=`, as byte strings. */
  readonly uses: readonly string[];
  /** The comment lines and blank lines above it. */
  readonly comment: string;
}

export interface Source {
  readonly entries: SourceEntry[];
  /** The comment lines and blank lines after the last entry. */
  readonly closingComment: string;
}

/** Reads terminfo or termcap text, or a mix of the two, without following `use=`. */
export function parseSource(source: string | Uint8Array, options: ParseOptions = {}): Source {
  const scanner = openSource(source, options);
  const rules = rulesOf(options);
  const entries: SourceEntry[] = [];
  const names = new NameIndex<Draft>();
  const waiting = new Map<number, Draft>();
  const closingComment = readDrafts(scanner, rules, (draft) => {
    if (draft.awaitsDefaults) waiting.set(entries.length, draft);
    names.add(draft);
    entries.push(toSourceEntry(draft));
  });
  for (const [index, draft] of waiting) {
    addTermcapDefaults(draft, fragmentsOf(draft, names, scanner));
    entries[index] = toSourceEntry(draft);
  }
  return { entries, closingComment: toText(closingComment) };
}

export function toSourceEntry({
  names,
  capabilities,
  uses,
  comment,
}: Pick<Draft, "names" | "capabilities" | "uses" | "comment">): SourceEntry {
  return {
    names,
    capabilities: [...capabilities.values()].sort(byName),
    uses: uses.map((use) => use.name),
    comment: toText(comment),
  };
}

/** The capabilities of the building blocks that an entry is made of, nearest first, so far as the source has them. */
function fragmentsOf(draft: Draft, names: NameIndex<Draft>, scanner: Scanner): CapabilityMap[] {
  const found = new Set<Draft>();
  const visit = (child: Draft): void => {
    for (const { name, position } of child.uses) {
      const parent = names.find(name);
      if (!parent)
        scanner.warn(
          `The parent ${quote(name)} is not in this source, so termcap's default values are filled in without it.`,
          position,
        );
      else if (!found.has(parent) && found.size < MAX_USE_DEPTH) {
        found.add(parent);
        visit(parent);
      }
    }
  };
  visit(draft);
  return [...found].map(({ capabilities }) => capabilities);
}

export function rulesOf({ extended = true, commented = false, defaults = true }: ParseOptions): Rules {
  return { extended: extended || commented, commented, defaults };
}

export function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

const COMMENT_LINE = new RegExp(String.raw`(?:[ \t\f\v\r]|${ODD_BLANK})*(?:#[^\n]*)?(?:\n|$)`, "y");
const INDENT = new RegExp(String.raw`(?:[ \t]|${ODD_BLANK})+`, "y");

export function openSource(source: string | Uint8Array, options: ParseOptions): Scanner {
  checkOptions(options);
  const { file = "source", onWarning } = options;
  const scanner = new Scanner(decodeSource(source, file), file, onWarning);
  const nul = scanner.text.indexOf("\0");
  if (nul >= 0)
    throw scanner.fault(
      "The source must not contain NUL bytes. In a string, write a NUL as \\0.",
      nul,
      "ENCODING",
    );
  for (let start = 0, end = 0; start < scanner.text.length; start = end + 1) {
    end = scanner.lineEnd(start);
    if (end - start > MAX_LINE_LENGTH)
      throw scanner.fault(
        `This line is longer than the limit of ${MAX_LINE_LENGTH} bytes. Split it into several lines.`,
        start,
        "TOO_LARGE",
      );
  }
  return scanner;
}

/** Hands over each entry as soon as it is read, and returns the comment after the last. */
export function readDrafts(scanner: Scanner, rules: Rules, take: (draft: Draft) => void): string {
  for (let count = 0; ; count++) {
    const start = scanner.position;
    while (!scanner.atEnd() && scanner.skip(COMMENT_LINE));
    const comment = scanner.text.slice(start, scanner.position);
    if (scanner.atEnd()) return comment;
    if (count === MAX_ENTRIES) {
      throw scanner.fault(
        `The source has more than ${MAX_ENTRIES} entries. Split it into several files.`,
        scanner.position,
        "TOO_LARGE",
      );
    }
    const draft = readEntry(scanner, rules);
    draft.comment = comment;
    take(draft);
    scanner.position++;
  }
}

/** Reads an entry for the second time, and so without its warnings. */
export function rereadDraft({ text }: Scanner, position: number, rules: Rules): Draft {
  const scanner = new Scanner(text, "source");
  scanner.position = position;
  return readEntry(scanner, rules);
}

function readEntry(scanner: Scanner, rules: Rules): Draft {
  if (scanner.skip(INDENT))
    throw scanner.fault("An entry's names must start in column 1. Remove the indentation.");
  if (scanner.sees(/:/y))
    throw scanner.fault(
      "These capabilities are not part of any entry. Is a backslash missing at the end of the previous line?",
    );
  const termcap = isTermcap(firstLine(scanner));
  const draft = termcap ? readTermcapEntry(scanner, rules) : readTerminfoEntry(scanner, rules);
  checkNames(scanner, draft, termcap);
  if (!rules.defaults) return draft;
  if (!termcap) translateAixBox(draft.capabilities);
  else if (awaitsDefaults(draft)) draft.awaitsDefaults = true;
  else addTermcapDefaults(draft);
  return draft;
}

/** With the lines over which a backslash carries its name field. */
function firstLine(scanner: Scanner): string {
  let start = scanner.position;
  for (;;) {
    const end = scanner.lineEnd(start);
    const line = scanner.text.slice(start, end).trimEnd();
    const goesOn = line.endsWith("\\") && !line.includes(":") && end + 1 < scanner.text.length;
    if (!goesOn) return scanner.text.slice(scanner.position, end);
    if (end - scanner.position > MAX_LINE_LENGTH)
      throw scanner.fault(
        `The name field is longer than the limit of ${MAX_LINE_LENGTH} bytes.`,
        scanner.position,
        "TOO_LARGE",
      );
    start = end + 1;
  }
}

/** Either kind of description can hold the other's separator, so the end of the line has the first say. */
function isTermcap(line: string): boolean {
  const last = line.trimEnd().at(-1);
  if (last === "," || !line.includes(":")) return last === "\\" && !line.includes(",");
  return last === ":" || !/^[^:]*,\s*\w+[=#@,]/.test(line);
}

function checkNames(scanner: Scanner, { names, position, capabilities }: Draft, termcap: boolean): void {
  const [name = "", ...aliases] = lookupNames(names);
  const rule = "a name has 1 to 255 characters, no leading dot, and no slash, colon or control character";
  const refuse = (reason: string): Error =>
    scanner.fault(`${quote(name)} is not a valid terminal name: ${reason}.`, position, "INVALID_NAME");
  if (/[ \t]/.test(name)) {
    // BSD's own file has such an entry. Anything with less to show for itself is a stray line of prose.
    const hasValues = [...capabilities.values()].some(({ kind, extended }) => kind !== "flag" && !extended);
    if (!termcap || !hasValues)
      throw refuse("it contains a space or tab. If this line is a comment, start it with #");
    scanner.warn(`The name ${quote(name)} contains a space or tab.`, position);
  }
  if (!isTerminalName(toText(name))) throw refuse(rule);
  if (/^[\p{Z}\p{Cf}]/u.test(toText(name))) throw refuse("it starts with an invisible character");
  for (const alias of aliases) {
    if (!isTerminalName(toText(alias)))
      scanner.warn(`The alias ${quote(alias)} cannot be used: ${rule}.`, position);
  }
}
