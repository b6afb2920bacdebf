// What the printing of terminfo and of termcap have in common.
import type { Capability, Entry } from "@tinfo/terminfo-db";
import { checkOptions, SourceError, visible } from "./errors.ts";
import type { SourceEntry } from "./parse.ts";

const DEFAULT_WIDTH = 60;
const TAB_WIDTH = 8;

export function asSourceEntry(entry: Entry | SourceEntry, caller: string): SourceEntry {
  if (typeof entry?.names !== "string")
    throw new SourceError(
      "INVALID_ARGUMENT",
      `${caller} takes an entry, such as one from loadEntry or parseSource.`,
    );
  return "uses" in entry
    ? entry
    : { names: entry.names, capabilities: entry.capabilities(), uses: [], comment: "" };
}

export function checkedWidth(options: { readonly width?: number | undefined }): number {
  checkOptions(options);
  const { width = DEFAULT_WIDTH } = options;
  if (width >= 0) return width;
  throw new SourceError("INVALID_ARGUMENT", "width must be a number from 0 to Infinity.");
}

/** Comment lines as `parseSource` gives them, made safe to print. */
export function formatComment(comment: string): string {
  return comment.replace(/[^\n]+\n?/g, (line) => `${visible(line.replace("\n", ""))}\n`);
}

/** Puts the pairs of `acsc` in order. Of two for one letter the later counts. */
export function withSortedPairs(capability: Capability): Capability {
  const { name, value: acsc } = capability;
  if (name !== "acsc" || typeof acsc !== "string") return capability;
  const pairs = acsc.match(/../gs) ?? [];
  const byLetter = new Map(pairs.map((pair) => [pair[0], pair]));
  return {
    ...capability,
    kind: "string",
    value: [...byLetter.values()].sort().join("") + acsc.slice(2 * pairs.length),
  };
}

/** Shares fields out among lines. infocmp counts the fields and one separator, so its lines run past the width. */
export function fillLines(fields: string[], width: number, separatorWidth: number): string[][] {
  const lines: string[][] = [];
  let column = Infinity;
  for (const field of fields) {
    if (column + field.length + separatorWidth > width) {
      lines.push([]);
      column = TAB_WIDTH;
    }
    lines.at(-1)?.push(field);
    column += field.length;
  }
  return lines;
}
