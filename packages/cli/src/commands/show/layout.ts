import type { Span } from "@tinfo/style";

/** A label and what follows it. A line may break between items, but not inside one. */
export interface Row {
  readonly label: string;
  readonly items: readonly (readonly Span[])[];
  /** What stands between items. The default is two spaces. */
  readonly gap?: string;
}

export interface Portrait {
  readonly title: readonly Span[];
  readonly groups: readonly (readonly Row[])[];
}

const MARGIN = "  ";
const LABEL_WIDTH = 12;

export function layOut({ title, groups }: Portrait, columns: number): Span[][] {
  // The last column stays empty, since writing in it makes some terminals wrap.
  const room = columns - MARGIN.length - LABEL_WIDTH - 1;
  const body = groups.flatMap((rows) => [...rows.flatMap((row) => wrap(row, room)), []]);
  return [[], [{ text: MARGIN }, ...title], [], ...body];
}

function wrap({ label, items, gap = "  " }: Row, room: number): Span[][] {
  const lines: Span[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const item of items) {
    const width = item.reduce((sum, span) => sum + span.text.length, 0);
    if (used + gap.length + width > room) {
      const heading = MARGIN + (lines.length === 0 ? label : "").padEnd(LABEL_WIDTH);
      lines.push([{ text: heading, style: { foreground: 6 } }, ...item]);
      used = width;
    } else {
      lines.at(-1)?.push({ text: gap }, ...item);
      used += gap.length + width;
    }
  }
  return lines.map(trimEnd);
}

function trimEnd(line: Span[]): Span[] {
  return line.map((span, index) =>
    index === line.length - 1 && !span.style ? { text: span.text.trimEnd() } : span,
  );
}
