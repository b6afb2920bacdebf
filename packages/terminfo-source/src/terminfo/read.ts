import { Draft, keptName, type Rules, type Value } from "../draft.ts";
import { ODD_BLANK, quote } from "../encoding.ts";
import { standardByName } from "../names.ts";
import type { Scanner } from "../scanner.ts";
import { continueLine, readNumber, readString } from "../values.ts";

const BLANKS = new RegExp(String.raw`(?:[ \t\f\v\r]|${ODD_BLANK})*`, "y");
const COMMENT = /#(?!\d)[^\n]*/y;
const NAME = /\.*[\dA-Za-z@%&*!#]\w*/y;
const NAMES_PIECE = /[^,\\\n]*(?:\\.[^,\\\n]*)*/sy;
const FIELD = /[ \t]*(?:\.*(\w+)([=#@,])|#|$)/y;

/** Reads one entry, from its names to the end of its last line. */
export function readTerminfoEntry(scanner: Scanner, rules: Rules): Draft {
  const start = scanner.position;
  const draft = new Draft(scanner, readNames(scanner), start, rules.extended);
  for (;;) {
    scanner.skip(BLANKS);
    const character = scanner.text[scanner.position];
    if (character === undefined) return draft;
    if (character === "\n") {
      if (!continueLine(scanner)) return draft;
    } else if (character === ",") {
      scanner.position++;
    } else if (character !== "#" || !scanner.skip(COMMENT)) {
      readField(scanner, draft, rules);
    }
  }
}

function readNames(scanner: Scanner): string {
  const start = scanner.position;
  let names = scanner.take(NAMES_PIECE);
  // A flag's name may be a terminal's too, but not on a line that looks like the next of the entry above.
  const isFlagLike = standardByName(names) !== undefined;
  const lostItsIndent = isFlagLike && scanner.sees(/,[ \t]+\w/y) && scanner.sees(/(?<=,[ \t]*\n)/y, start);
  if (lostItsIndent || /^\.*\w+[=#@]/.test(names)) {
    throw scanner.fault(
      "This line holds capabilities, so it must be indented under the entry's names.",
      start,
    );
  }
  if (isFlagLike) {
    scanner.warn(`${quote(names)} starts a new entry. If it is a capability, it must be indented.`, start);
  }
  if (scanner.text[scanner.position] !== ",") {
    throw scanner.fault(
      "An entry's names must end with a comma. If this line is a comment, start it with #.",
    );
  }
  const line = scanner.text.slice(0, scanner.lineEnd());
  const hasDescription = names.includes("|");
  while (hasDescription && descriptionGoesOn(line, scanner.position + 1)) {
    const comma = scanner.position++;
    const piece = scanner.take(NAMES_PIECE);
    if (/^\s*\w+$/.test(piece) && /\w/.test(line.slice(scanner.position))) {
      scanner.warn(
        `${quote(piece.trim())} is read as part of the description. If it is a flag, move it to the next line.`,
        comma,
      );
    }
    names += `,${piece}`;
  }
  return names.replace(/\\([0-3][0-7]{2}|\n[ \t]*|.)/gs, unescapeName).replace(/(?<![ \t])[ \t]+$/, "");
}

/** A description may hold commas. It ends at the last one of its line, or where a capability follows. */
export function descriptionGoesOn(line: string, position: number): boolean {
  FIELD.lastIndex = position;
  const field = FIELD.exec(line);
  if (field) return field[2] === "," && !standardByName(field[1] as string) && !field[0].includes(".");
  NAMES_PIECE.lastIndex = position;
  return NAMES_PIECE.test(line) && line[NAMES_PIECE.lastIndex] === ",";
}

function unescapeName(_: string, escaped: string): string {
  if (escaped[0] === "\n") return "";
  return escaped.length === 1 ? escaped : String.fromCharCode(Number.parseInt(escaped, 8) || 0x80);
}

function readField(scanner: Scanner, draft: Draft, rules: Rules): void {
  const start = scanner.position;
  const name = scanner.take(NAME);
  if (!name) throw scanner.fault("A capability's name is expected here. In a string, write a comma as \\,.");
  const value = readValue(scanner, name);
  if (scanner.text[scanner.position] !== ",") scanner.skip(BLANKS);
  if (scanner.text[scanner.position] !== ",") {
    const hint = /\S/.test(scanner.text.slice(scanner.position)) ? "" : " Is the file truncated?";
    throw scanner.fault(`A comma is expected here, to end ${quote(name)}.${hint}`);
  }
  scanner.position++;
  const kept = keptName(name, rules);
  if (kept === undefined) return;
  if (kept !== "use") draft.add(kept, standardByName(kept), value, start);
  else if (typeof value === "string") draft.uses.push({ name: value.trim(), position: start });
  else throw scanner.fault("use must be followed by the name of an entry, as in use=NAME.", start);
}

function readValue(scanner: Scanner, name: string): Value {
  const mark = scanner.text[scanner.position];
  if (mark !== "=" && mark !== "#" && mark !== "@") return true;
  const start = ++scanner.position;
  if (mark === "@") return null;
  if (mark === "=") return readWrappedString(scanner, name);
  const number = readNumber(scanner);
  if (number !== undefined && !/[\w.]/.test(scanner.text[scanner.position] ?? "")) return number;
  throw scanner.fault(
    `${quote(name)} needs a whole number that is not negative, such as 80, 0120 or 0x50.`,
    start,
  );
}

function readWrappedString(scanner: Scanner, name: string): string {
  let value = readString(scanner, ",");
  for (
    let end = scanner.position;
    scanner.text[end] === "\n" && continueLine(scanner);
    end = scanner.position
  ) {
    FIELD.lastIndex = scanner.position;
    const next = FIELD.exec(scanner.text)?.[1] ?? "";
    if (next === "use" || standardByName(next)) {
      scanner.warn(`${quote(name)} continues on the next line. Is a comma missing?`, end);
    }
    value = readString(scanner, ",", value);
  }
  return value;
}
