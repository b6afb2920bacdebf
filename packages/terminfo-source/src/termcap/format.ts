import type { Entry } from "@tinfo/terminfo-db";
import { asSourceEntry, checkedWidth, fillLines, formatComment } from "../layout.ts";
import { KINDS } from "../names.ts";
import type { SourceEntry } from "../parse.ts";
import { spellNames } from "../terminfo/escape.ts";
import { type TermcapField, termcapFields } from "./fields.ts";
import { MAX_TERMCAP_SIZE, Selection } from "./selection.ts";
import { toTermcapString } from "./write-strings.ts";

export interface TermcapOptions {
  /** Whether to print extended capabilities. A string's name must have two characters. The default is true. */
  readonly extended?: boolean | undefined;
  /** Whether to print only the capabilities that 4.4BSD has, as `infocmp -C` does without `-r`. */
  readonly bsdOnly?: boolean | undefined;
  /** Whether to leave out what matters least, until the entry fits the 1,023 bytes of old termcap libraries. */
  readonly fit?: boolean | undefined;
  /**
   * Gives `me` for an entry of just `sgr0`, `sgr`, `smacs` and `rmacs`; without it `me` is `sgr0`. To leave the alternate
   * set alone, as termcap's `me` does, one must expand `sgr`, and this package cannot.
   */
  readonly exitAttributes?: ((attributes: Entry) => string | null) | undefined;
  /** Where lines wrap, as for `formatEntry`. */
  readonly width?: number | undefined;
}

/** Prints an entry as termcap text, in the layout of `infocmp -C`. No control character but tab and newline is in it. */
export function formatTermcap(entry: Entry | SourceEntry, options: TermcapOptions = {}): string {
  const { names, capabilities, uses, comment } = asSourceEntry(entry, "formatTermcap");
  const width = checkedWidth(options);
  const { extended = true, bsdOnly = false, fit = false, exitAttributes } = options;
  const fields = termcapFields(capabilities).filter(({ capability }) => extended || !capability.extended);
  const selection = new Selection(fields, bsdOnly, exitAttributes);
  // A library puts the parents in the place of tc=, so only the entry's own part can be measured.
  const size = (): number => (fit ? layOut(names, selection.fields, [], width).length : 0);
  selection.narrow(size);
  const notes = selection.notes.map((note) => `# (${note})\n`);
  if (size() > MAX_TERMCAP_SIZE)
    notes.push(`# WARNING: this entry, ${size()} bytes long, may core-dump older termcap libraries!\n`);
  return `${formatComment(comment)}${notes.join("")}${layOut(names, selection.fields, uses, width)}\n`;
}

function layOut(names: string, fields: TermcapField[], uses: readonly string[], width: number): string {
  const groups = KINDS.map((kind) =>
    fields.filter(({ capability }) => capability.kind === kind).map(({ text }) => text),
  );
  const last = groups.findLast((group) => group.length > 0) ?? (groups[0] as string[]);
  for (const name of uses) last.push(`tc=${toTermcapString(name, false)}`);
  const head = `${escapeTermcapNames(names)}:`;
  if (width === Infinity)
    return `${head}${groups
      .flat()
      .map((field) => `${field}:`)
      .join("")}`;
  const lines = groups
    .flatMap((group) => fillLines(group, width, 1))
    .map((line) => `\\\n\t:${line.join(":")}:`);
  return head + lines.join("");
}

/** Termcap's name field has no escapes, so a colon or a backslash in it would end or continue the field. */
function escapeTermcapNames(names: string): string {
  return spellNames(names.replaceAll(":", "=").replace(/\\(?=\s*$)/, "/"));
}
