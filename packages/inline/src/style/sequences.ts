import { parseAnsi, type Style } from "@tinfo/vid";

/** Sets every property that a sequence can end. */
const EVERYTHING = "\x1b[1;2;3;4;5;7;8;9;53;31;41;58;5;1m\x1b]8;;.\x07";

/** The style that `sequences` lead to from `style`. Its properties are always in the same order. */
export function styleAfter(style: Style, sequences: string): Style {
  const set = endStyle(sequences);
  const after: Record<string, unknown> = {};
  for (const property of Object.keys(endStyle(EVERYTHING + sequences)) as (keyof Style)[]) {
    const value = set[property] ?? style[property];
    if (value !== undefined) after[property] = value;
  }
  return after;
}

function endStyle(sequences: string): Style {
  return parseAnsi(`${sequences}.`).at(-1)?.style ?? {};
}
