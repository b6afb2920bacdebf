// Where a line may break: at blanks, after a zero-width space, and beside CJK characters as UAX #14 has it.
import { cutAtOrBefore, isCut } from "./cuts.ts";
import { LINE_BREAK_RUNS } from "./generated/properties.ts";
import { TAB } from "./measure.ts";
import { CodePointTable, LINE_BREAK_PROPERTY as PROPERTY } from "./table.ts";
import { codePointWidth, FIRST_MARK } from "./width.ts";

const SPACE = 0x20;
/** No CJK character comes before it either. */
const ZERO_WIDTH_SPACE = 0x200b;
/** What follows a URL's scheme, up to a blank or CJK punctuation. */
const URL_REST = /:\/\/[^\s\u200b\u3001-\u3004\u3008-\u3020\uff01-\uff0f\uff1a-\uff1f]+/g;

const properties = /* @__PURE__ */ new CodePointTable(LINE_BREAK_RUNS);

/** A tab, or a space that is no part of a longer grapheme. A zero-width space after a space goes with it. */
export function isBlank(text: string, place: number): boolean {
  const unit = text.charCodeAt(place);
  if (unit === ZERO_WIDTH_SPACE) return text.charCodeAt(place - 1) === SPACE && isBlank(text, place - 1);
  if (unit !== SPACE) return unit === TAB;
  return (
    isCut(text, place) && isCut(text, text.charCodeAt(place + 1) === ZERO_WIDTH_SPACE ? place + 2 : place + 1)
  );
}

/** Whether a line may break at a place within a paragraph, with no blank on either side. */
export function breaksWithoutBlank(text: string, place: number): boolean {
  const unitBefore = text.charCodeAt(place - 1);
  const unit = text.charCodeAt(place);
  if (unitBefore < FIRST_MARK && unit < ZERO_WIDTH_SPACE) return false;
  if (unitBefore === SPACE || unitBefore === TAB || (text.codePointAt(place - 1) as number) > 0xffff)
    return false;
  const after = properties.get(text.codePointAt(place) as number);
  if (after & PROPERTY.noBreakBefore && unitBefore !== ZERO_WIDTH_SPACE) return false;
  if (!isCut(text, place)) return false;
  const baseStart = cutAtOrBefore(text, place - 1);
  if (isBlank(text, baseStart)) return false;
  const base = text.codePointAt(baseStart) as number;
  if (unitBefore === ZERO_WIDTH_SPACE) {
    // With nothing visible before it, it would only make an empty line.
    return codePointWidth(base) > 0 && !strandsPunctuation(text, place - 1, place);
  }
  const before = properties.get(base) | properties.get(unitBefore);
  return ((before | after) & PROPERTY.cjk) !== 0 && !(before & PROPERTY.noBreakAfter);
}

/** Marks with 1 each place inside a URL, whose path may have CJK characters. */
export function placesInUrls(text: string): Uint8Array | undefined {
  if (!text.includes("://")) return undefined;
  const places = new Uint8Array(text.length);
  for (const { 0: rest, index } of text.matchAll(URL_REST)) places.fill(1, index, index + rest.length);
  return places;
}

/** Whether CJK punctuation that opens would end a line at `end`, or one that closes would start a line at `next`. */
export function strandsPunctuation(text: string, end: number, next: number): boolean {
  return isCjkWith(text, next, PROPERTY.noBreakBefore) || isCjkWith(text, end - 1, PROPERTY.noBreakAfter);
}

function isCjkWith(text: string, place: number, property: number): boolean {
  const code = text.codePointAt(place) ?? 0;
  return code > ZERO_WIDTH_SPACE && properties.get(code) === (PROPERTY.cjk | property);
}
