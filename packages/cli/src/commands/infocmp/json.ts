import type { CapabilityKind, Entry } from "@tinfo/terminfo-db";
import { arrangeFields, type FormatOptions } from "@tinfo/terminfo-source";
import type { Row } from "./compare.ts";

export function entryAsJson(entry: Entry, options: FormatOptions): string {
  const { name, aliases, description, origin } = entry;
  const rows = arrangeFields(entry.capabilities(), options).map(({ label, capability: { kind, value } }) => ({
    kind,
    label,
    value,
  }));
  return stringify({ name, aliases, description, origin, ...byKind(rows) });
}

export function comparisonAsJson(names: string[], rows: Row[]): string {
  // JSON has no undefined, and null is taken: it means cancelled.
  const lists = rows.map((row) => ({
    ...row,
    value: row.values.map((value) => (value === undefined ? false : value)),
  }));
  return stringify({ names, ...byKind(lists) });
}

function byKind(rows: { kind: CapabilityKind; label: string; value: unknown }[]): object {
  const of = (wanted: CapabilityKind): object =>
    Object.fromEntries(rows.filter(({ kind }) => kind === wanted).map(({ label, value }) => [label, value]));
  return { flags: of("flag"), numbers: of("number"), strings: of("string") };
}

/** In ASCII, since JSON itself lets DEL and the 8-bit controls through. */
export function stringify(value: object): string {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value, undefined, 2).replace(/[\x7f-\uffff]/g, escaped)}\n`;
}
