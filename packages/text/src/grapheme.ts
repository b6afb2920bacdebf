// The extended grapheme clusters of UAX #29. The comments name its rules.
import { isFlagLetter } from "./emoji.ts";
import { checkPlace, TextError } from "./errors.ts";
import { GRAPHEME_RUNS } from "./generated/properties.ts";
import { GRAPHEME_CLASS as CLASS, CodePointTable } from "./table.ts";
import { codePointBefore, FIRST_MARK, unitsOf } from "./width.ts";

const RETURN = 0x0d;
const NEWLINE = 0x0a;
const FIRST_HANGUL_SYLLABLE = 0xac00;
/** Of each 28 Hangul syllables, the first has no final consonant. */
const HANGUL_FINALS = 28;
/** In UTF-16 units. */
const FLAG_LENGTH = 4;
const LONG_FLAG_RUN = 4 * FLAG_LENGTH;

const classes = /* @__PURE__ */ new CodePointTable(GRAPHEME_RUNS);

/** Flag letters pair off from the start of their run. Without this, each step through a long run would count it anew. */
let lastLongFlagRun = { text: "", start: 0, end: 0 };

/** The nearest boundary between graphemes before an index, or 0 if there is none. */
export function graphemeBefore(text: string, index: number): number {
  checkArguments(text, index);
  let place = Math.max(Math.min(index - 1, text.length), 0);
  while (!isGraphemeBoundary(text, place)) place--;
  return place;
}

/** The nearest boundary between graphemes after an index, or the text's length if there is none. */
export function graphemeAfter(text: string, index: number): number {
  checkArguments(text, index);
  let place = Math.max(Math.min(index + 1, text.length), 0);
  while (!isGraphemeBoundary(text, place)) place++;
  return place;
}

function checkArguments(text: string, index: number): void {
  if (typeof text !== "string") throw new TextError("The text must be a string.");
  checkPlace("index", index);
}

export function isGraphemeBoundary(text: string, place: number): boolean {
  if (place <= 0 || place >= text.length) return true;
  const unitBefore = text.charCodeAt(place - 1);
  const code = text.codePointAt(place) as number;
  if (unitBefore < FIRST_MARK && code < FIRST_MARK) return unitBefore !== RETURN || code !== NEWLINE; // GB3
  if ((text.codePointAt(place - 1) as number) > 0xffff) return false;
  const codeBefore = codePointBefore(text, place);
  const before = classes.get(codeBefore);
  const after = classes.get(code);
  if (before === CLASS.control || after === CLASS.control) return true; // GB4, GB5
  if (after >= CLASS.spacingMark || before === CLASS.prepend) return false; // GB9, GB9a, GB9b
  switch (after) {
    case CLASS.hangulL:
    case CLASS.hangulSyllable:
      return before !== CLASS.hangulL; // GB6
    case CLASS.hangulV:
      return before !== CLASS.hangulL && before !== CLASS.hangulV && !isOpenSyllable(codeBefore); // GB6, GB7
    case CLASS.hangulT:
      return before !== CLASS.hangulV && before !== CLASS.hangulT && before !== CLASS.hangulSyllable; // GB7, GB8
    case CLASS.consonant:
      return !followsLinkedConsonant(text, place); // GB9c
    case CLASS.pictographic:
      return before !== CLASS.joiner || !followsPictograph(text, place - 1); // GB11
    case CLASS.flagLetter:
      return (place - flagRunStart(text, place)) % FLAG_LENGTH === 0; // GB12, GB13
    default:
      return true;
  }
}

/** Whether a text's last character joins whatever follows it. */
export function endsInPrepend(text: string): boolean {
  const { length } = text;
  return (
    text.charCodeAt(length - 1) >= FIRST_MARK && classes.get(codePointBefore(text, length)) === CLASS.prepend
  );
}

function isOpenSyllable(code: number): boolean {
  return classes.get(code) === CLASS.hangulSyllable && (code - FIRST_HANGUL_SYLLABLE) % HANGUL_FINALS === 0;
}

function followsLinkedConsonant(text: string, end: number): boolean {
  let isLinked = false;
  for (let place = end; place > 0; ) {
    const code = codePointBefore(text, place);
    const kind = classes.get(code);
    if (kind < CLASS.conjunctExtend) return isLinked && kind === CLASS.consonant;
    isLinked ||= kind === CLASS.linker;
    place -= unitsOf(code);
  }
  return false;
}

function followsPictograph(text: string, end: number): boolean {
  for (let place = end; place > 0; ) {
    const code = codePointBefore(text, place);
    const kind = classes.get(code);
    if (kind < CLASS.extend || kind === CLASS.joiner) return kind === CLASS.pictographic;
    place -= unitsOf(code);
  }
  return false;
}

/** Where the run of flag letters starts that has one at a place. */
function flagRunStart(text: string, place: number): number {
  let start = place;
  while (start > 0 && isFlagLetter(codePointBefore(text, start))) {
    start -= 2;
    if (place - start !== LONG_FLAG_RUN) continue;
    const known = lastLongFlagRun;
    if (place < known.start || place >= known.end || text !== known.text) continue;
    // An equal string is compared unit by unit, but the same one at once.
    known.text = text;
    return known.start;
  }
  if (place - start >= LONG_FLAG_RUN) {
    let end = place;
    while (isFlagLetter(text.codePointAt(end) ?? 0)) end += 2;
    lastLongFlagRun = { text, start, end };
  }
  return start;
}
