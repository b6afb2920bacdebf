import type { Capability, Entry } from "@tinfo/terminfo-db";
import { asSourceEntry, checkedWidth, fillLines, formatComment, withSortedPairs } from "../layout.ts";
import { KINDS, standardByName } from "../names.ts";
import { byName, type SourceEntry } from "../parse.ts";
import { escapeCapabilityName, escapeNames, escapeString } from "./escape.ts";

export interface FormatOptions {
  /** Whether to print extended and obsolete capabilities, as `infocmp -x` does. The default is true. */
  readonly extended?: boolean | undefined;
  /** Whether to print long names, and spell strings, as `infocmp -L` does. Such text may not read back. */
  readonly longNames?: boolean | undefined;
  /** Whether to sort by long name, as `infocmp -I` does. The default is that of `longNames`. */
  readonly longOrder?: boolean | undefined;
  /** Where lines wrap, by infocmp's count. The default is 60; 0 gives a line to each field, and Infinity one to all. */
  readonly width?: number | undefined;
}

/** One capability as infocmp lists it. */
export interface Field {
  /** The short or long name, made safe to print. */
  readonly label: string;
  readonly capability: Capability;
}

/** Prints an entry as terminfo source, in the layout of infocmp. No control character but tab and newline is in it. */
export function formatEntry(entry: Entry | SourceEntry, options: FormatOptions = {}): string {
  const written = asSourceEntry(entry, "formatEntry");
  const width = checkedWidth(options);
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
  return `${head}\n${groups
    .flatMap((group) => fillLines(group, width, 2))
    .map((line) => `\t${line.join(", ")},\n`)
    .join("")}`;
}

/** Chooses and orders capabilities as infocmp does: by kind, the standard ones by name, then the extended as given. */
export function arrangeFields(capabilities: readonly Capability[], options: FormatOptions = {}): Field[] {
  const { extended = true, longNames = false, longOrder = longNames } = options;
  return KINDS.flatMap((kind) => {
    const standards: (Field & { name: string })[] = [];
    const others: Field[] = [];
    for (const capability of capabilities) {
      if (capability.kind !== kind) continue;
      const standard = capability.extended ? undefined : standardByName(capability.name);
      if (standard?.kind === kind) {
        const name = longOrder ? standard.longName : standard.name;
        const label = longNames ? standard.longName : standard.name;
        if (extended || !name.startsWith("OT"))
          standards.push({ name, label, capability: withSortedPairs(capability) });
      } else if (extended) {
        others.push({ label: escapeCapabilityName(capability.name), capability });
      }
    }
    return [...standards.sort(byName).map(({ label, capability }) => ({ label, capability })), ...others];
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
