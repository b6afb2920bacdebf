import { invalid, show } from "../errors.ts";
import type { Style } from "../model/style.ts";
import { readAnsi } from "./read.ts";

/**
 * Splits text into spans at its SGR sequences and OSC 8 links. A line that is written over, as by a progress bar, comes
 * out as a terminal would show it. Every other sequence is dropped, and every control character but tab and line feed.
 * No span is empty, and neighbours differ in style.
 */
export function parseAnsi(text: string): { text: string; style: Style }[] {
  if (typeof text !== "string")
    throw invalid(`parseAnsi takes a string, not ${show(text)}. Decode bytes first.`);
  return readAnsi(text).runs.map((run) => ({ text: run.text, style: run.style.toStyle() }));
}
