import {
  boolcodes,
  boolnames,
  type Capability,
  type CapabilityKind,
  type Entry,
  numcodes,
  numnames,
  strcodes,
  strnames,
} from "@tinfo/terminfo-db";
import { arrangeFields, escapeString, type Field, type FormatOptions } from "@tinfo/terminfo-source";
import { placeBeyondPortable } from "./portable.ts";

export interface CompareOptions extends FormatOptions {
  /** Whether to list what is the same, instead of what differs. */
  readonly common: boolean;
  /** Whether to leave out the headings, and tell cancelled from absent. */
  readonly quiet: boolean;
  /** Whether capabilities go by their termcap codes. */
  readonly codes: boolean;
}

/** `null` is cancelled and `undefined` is absent. A flag is only true or false. */
type Value = boolean | number | string | null | undefined;

/** One capability, with its value in each entry. */
export interface Row {
  readonly kind: CapabilityKind;
  readonly label: string;
  readonly values: Value[];
}

const HEADINGS = { flag: "booleans", number: "numbers", string: "strings" };

export function compare(entries: Entry[], options: CompareOptions): Row[] {
  const lists = entries.map((entry) => entry.capabilities());
  const tables = lists.map(
    (list) =>
      new Map(arrangeFields(list, options).map(({ capability }) => [keyOf(capability), capability.value])),
  );
  // That a flag is false in all of them counts as something in common.
  const everyFlag = boolnames.map((name): Capability => ({ kind: "flag", name, value: undefined }));
  const union = new Map([...everyFlag, ...lists.flat()].map((item) => [keyOf(item), item]));
  // Without -x infocmp stops one past System V's set, which -L lets show.
  const sorted = [...union.values()]
    .filter((item) => options.extended || placeBeyondPortable(item) <= 0)
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const fields = arrangeFields(sorted, options);
  const rows = (options.codes ? byCode(fields) : fields).map(({ label, capability }): Row => {
    const values = tables.map((table) => table.get(keyOf(capability)));
    const { kind } = capability;
    return { kind, label, values: kind === "flag" ? values.map((value) => value === true) : values };
  });
  return rows.filter(({ values: [first, ...others] }) => {
    if (options.common) return first !== undefined && others.every((value) => value === first);
    return options.quiet ? first !== others[0] : (first ?? null) !== (others[0] ?? null);
  });
}

function byCode(fields: Field[]): Field[] {
  const columns = {
    flag: [boolnames, boolcodes],
    number: [numnames, numcodes],
    string: [strnames, strcodes],
  } as const;
  const standard = fields.flatMap(({ capability }) => {
    const [names, codes] = columns[capability.kind];
    return capability.extended
      ? []
      : [{ label: codes[names.indexOf(capability.name)] as string, capability }];
  });
  standard.sort((a, b) => (a.label < b.label ? -1 : a.label > b.label ? 1 : 0));
  return [...standard, ...fields.filter(({ capability }) => capability.extended)];
}

export function keyOf({ kind, name, extended = false }: Capability): string {
  return `${kind} ${extended} ${name}`;
}

export function formatComparison([first, ...others]: string[], rows: Row[], options: CompareOptions): string {
  const sections = Object.entries(HEADINGS).flatMap(([kind, heading]) => [
    options.quiet ? "" : `    comparing ${heading}.\n`,
    ...rows.filter((row) => row.kind === kind).map((row) => formatRow(row, options)),
  ]);
  return `comparing ${first} to ${others.join(", ")}.\n${sections.join("")}`;
}

function formatRow({ kind, label, values }: Row, options: CompareOptions): string {
  const { common, quiet } = options;
  const shown = values.map((value) => formatValue(value, options));
  // infocmp shows a string that all of them cancel as an empty one.
  if (common) return `\t${label}= ${kind === "string" && values[0] === null ? "''" : shown[0]}.\n`;
  return `\t${label}: ${shown.join(kind === "flag" && !quiet ? ":" : ", ")}.\n`;
}

function formatValue(value: Value, options: CompareOptions): string {
  if (typeof value === "boolean") return value ? "T" : "F";
  if (typeof value === "string") return `'${escapeString(value, options)}'`;
  if (typeof value === "number") return String(value);
  if (!options.quiet) return "NULL";
  return value === null ? "@" : "-";
}
