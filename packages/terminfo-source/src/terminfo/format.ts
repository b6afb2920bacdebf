import type { Capability, Entry } from "@tinfo/terminfo-db";
import { checkOptions, SourceError, visible } from "../errors.ts";
import { KINDS, standardByName } from "../names.ts";
import { byName, type SourceEntry } from "../parse.ts";
import { escapeCapabilityName, escapeNames, escapeString } from "./escape.ts";

export interface FormatOptions {
  /** Whether to print extended and obsolete capabilities, as `infocmp -x` does. The default is true. */
  readonly extended?: boolean | undefined;
  /** Whether to print long names, and spell strings, as `infocmp -L` does. Such text may not read back. */
  readonly longNames?: boolean | undefined;
  /** Where lines wrap, by infocmp's count. The default is 60; 0 gives a line to each field, and Infinity one to all. */
  readonly width?: number | undefined;
}

/** One capability as infocmp lists it. */
export interface Field {
  /** The short or long name, made safe to print. */
  readonly label: string;
  readonly capability: Capability;
}

const TAB_WIDTH = 8;

/** Prints an entry as terminfo source, in the layout of infocmp. No control character but tab and newline is in it. */
export function formatEntry(entry: Entry | SourceEntry, options: FormatOptions = {}): string {
  if (typeof entry?.names !== "string") {
    throw new SourceError(
      "INVALID_ARGUMENT",
      "formatEntry takes an entry, as from loadEntry or parseSource.",
    );
  }
  checkOptions(options);
  const { width = 60 } = options;
  if (!(width >= 0)) throw new SourceError("INVALID_ARGUMENT", "width must be a number from 0 to Infinity.");
  const written = "uses" in entry ? entry : { capabilities: entry.capabilities(), uses: [], comment: "" };
  const fields = arrangeFields(written.capabilities, options).filter(
    ({ capability }) => capability.value !== undefined,
  );
  const groups = KINDS.map((kind) =>
    fields.filter(({ capability }) => capability.kind === kind).map((field) => formatField(field, options)),
  );
  const last = groups.findLast((group) => group.length > 0) ?? (groups[0] as string[]);
  for (const name of written.uses) last.push(`use=${escapeString(name)}`);
  const head = `${formatComment(written.comment)}${escapeNames(entry.names)},`;
  if (width === Infinity)
    return `${head}${groups
      .flat()
      .map((field) => `${field},`)
      .join("")}\n`;
  return `${head}\n${groups.map((group) => wrap(group, width)).join("")}`;
}

/** Comment lines as `parseSource` gives them, made safe to print. */
function formatComment(comment: string): string {
  return comment.replace(/[^\n]+\n?/g, (line) => `${visible(line.replace("\n", ""))}\n`);
}

/** Chooses and orders capabilities as infocmp does: by kind, the standard ones by name, then the extended as given. */
export function arrangeFields(capabilities: readonly Capability[], options: FormatOptions = {}): Field[] {
  const { extended = true, longNames = false } = options;
  return KINDS.flatMap((kind) => {
    const standards: { name: string; capability: Capability }[] = [];
    const others: Field[] = [];
    for (const capability of capabilities) {
      if (capability.kind !== kind) continue;
      const standard = capability.extended ? undefined : standardByName(capability.name);
      if (standard?.kind === kind) {
        const name = longNames ? standard.longName : standard.name;
        if (extended || !name.startsWith("OT"))
          standards.push({ name, capability: withSortedPairs(capability) });
      } else if (extended) {
        others.push({ label: escapeCapabilityName(capability.name), capability });
      }
    }
    return [
      ...standards.sort(byName).map(({ name, capability }) => ({ label: name, capability })),
      ...others,
    ];
  });
}

function formatField({ label, capability: { value } }: Field, options: FormatOptions): string {
  if (typeof value === "string") return `${label}=${escapeString(value, options)}`;
  if (typeof value === "number") return `${label}#${formatNumber(value)}`;
  return value === null ? `${label}@` : label;
}

/** Numbers near a power of two, from 256 up, read better in hexadecimal. */
function formatNumber(value: number): string {
  const distance = value - 2 ** Math.round(Math.log2(value));
  return value > 255 && distance >= -16 && distance < 16 ? `0x${value.toString(16)}` : String(value);
}

/** Puts the pairs of `acsc` in order. Of two for one letter the later counts. */
function withSortedPairs(capability: Capability): Capability {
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

/** infocmp counts the width of the fields and of one separator, so its lines run past the width. */
function wrap(fields: string[], width: number): string {
  let text = "";
  let column = Infinity;
  for (const field of fields) {
    const wraps = column + field.length + 2 > width;
    text += wraps ? `${text && "\n"}\t${field},` : ` ${field},`;
    column = (wraps ? TAB_WIDTH : column) + field.length;
  }
  return text && `${text}\n`;
}
