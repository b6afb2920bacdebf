import { Draft, keptName, kindOf, type Rules, type Value } from "../draft.ts";
import { ODD_BLANK, quote } from "../encoding.ts";
import { type Standard, standardByCode, standardByName, standardByVendorCode } from "../names.ts";
import type { Scanner } from "../scanner.ts";
import { continueLine, readNumber, readString } from "../values.ts";
import { translateString } from "./strings.ts";

const NAMES_LINE = /[^:\n]*/y;
const NAMES_GO_ON = new RegExp(String.raw`\n(?:[ \t]|${ODD_BLANK})*(?![\s:#]|${ODD_BLANK}|$)`, "y");
const BETWEEN_FIELDS = new RegExp(String.raw`(?:[ \t\f\r:]|${ODD_BLANK})*`, "y");
const LINE_END = /\\[ \t]*(?=\n|$)/y;
const NAME = /\.*(?:k;|[\dA-Za-z@%&*!#]\w*)/y;
const FIELD_END = /[ \t]*(?=[:\n]|\\[ \t]*\n|$)/y;
const REST_OF_FIELD = /[^:\n\\]*(?:\\(?![ \t]*\n).?[^:\n\\]*)*/y;

/** XENIX's double lines, for which terminfo has no place. */
const DISCARDED = /^G[5-8Gcdhruv]$/;

export interface TermcapRules extends Pick<Rules, "extended" | "commented"> {
  /** Whether the first of two fields with one name counts, as where cap_mkdb has pasted in a parent. */
  readonly firstWins?: boolean;
}

/** Reads one entry's own fields. Old files are full of slips, so a bad field earns a warning and is skipped. */
export function readTermcapEntry(scanner: Scanner, rules: TermcapRules): Draft {
  const { extended, firstWins } = rules;
  const start = scanner.position;
  const names = readTermcapNames(scanner);
  // Version 6 Unix put a two-letter name first, which ncurses keeps only with -x. Here it also stays if it is the only one.
  const draft = new Draft(
    scanner,
    extended ? names : names.replace(/^[^|]{2}\|(?=[^|\s]+(?:\||$))/, ""),
    start,
    extended,
  );
  const seen = firstWins ? new Set<string>() : undefined;
  for (;;) {
    scanner.skip(BETWEEN_FIELDS);
    const isContinued = scanner.skip(LINE_END);
    if (scanner.atEnd()) return draft;
    if (scanner.text[scanner.position] === "\\")
      scanner.warn("This backslash is ignored.", scanner.position++);
    else if (scanner.text[scanner.position] !== "\n") readField(scanner, draft, rules, seen);
    else if (!continueLine(scanner)) {
      if (!isContinued || !scanner.sees(/\n:/y)) return draft;
      scanner.position++;
    }
  }
}

/** The name field ends at a colon, and goes on over any line that ends in a backslash. */
function readTermcapNames(scanner: Scanner): string {
  let names = "";
  for (;;) {
    const line = scanner.take(NAMES_LINE);
    if (!line.trimEnd().endsWith("\\") || !scanner.skip(NAMES_GO_ON))
      return names + line.replace(/(?<![ \t\\])[ \t\\]+$/, (end) => (end.includes("\\") ? "" : end));
    names += line.slice(0, line.lastIndexOf("\\"));
  }
}

function readField(scanner: Scanner, draft: Draft, rules: TermcapRules, seen: Set<string> | undefined): void {
  const start = scanner.position;
  const written = scanner.take(NAME);
  const name = keptName(written, rules);
  const value = written ? readValue(scanner) : undefined;
  const isWhole = scanner.skip(FIELD_END);
  if (!isWhole) scanner.skip(REST_OF_FIELD);
  if (name === undefined || (scanner.text[start] === "." && value === undefined)) return;
  if (value === undefined || (!isWhole && value === true)) {
    const field = scanner.text.slice(start, scanner.position);
    scanner.warn(`${quote(field)} is not a capability, so it is ignored.`, start);
    return;
  }
  if (!isWhole) scanner.warn(`The rest of the field ${quote(name)} is ignored.`, start);
  if (name === "tc" && typeof value === "string") {
    draft.uses.push({ name: value.trim(), position: start });
  } else if (DISCARDED.test(name)) {
    scanner.warn(`XENIX's ${quote(name)} has no equivalent in terminfo, so it is ignored.`, start);
  } else if (!seen?.has(name)) {
    seen?.add(name);
    const standard = lookUp(scanner, name, value, start);
    const warn = (reason: string): void => scanner.warn(`In ${quote(name)}, ${reason}`, start);
    // After two dots a string is still in terminfo's notation.
    const translated =
      typeof value === "string" && !written.startsWith("..")
        ? translateString(standard?.name ?? "", value, warn)
        : value;
    draft.add(name, standard, translated, start);
  }
}

function readValue(scanner: Scanner): Value | undefined {
  const mark = scanner.take(/[=#@]/y);
  if (mark === "=") return readString(scanner, ":");
  if (mark === "#") return readNumber(scanner);
  return mark === "@" ? null : true;
}

function lookUp(scanner: Scanner, name: string, value: Value, position: number): Standard | undefined {
  if (name.length > 2) return standardByName(name);
  const vendor = standardByVendorCode(name);
  if (!vendor) return standardByCode(name, kindOf(value));
  scanner.warn(`The vendor's code ${quote(name)} is read as ${vendor.name}.`, position);
  return vendor;
}
