// Another program's output as styled text. The syntax is that of ECMA-48, section 5.
import { VidError } from "../errors.ts";
import { show } from "./color.ts";
import { fitsLink } from "./link.ts";
import { copyInto, copyOf, PLAIN, sameRendition, toStyle } from "./rendition.ts";
import { applySgr } from "./sgr-reader.ts";
import type { Style } from "./style.ts";

/** In each branch all after the introducer is optional, so a match never backtracks, and an unfinished one goes too. */
const CONTROL = /* @__PURE__ */ new RegExp(
  [
    // A control sequence: its parameters and intermediates, and its final byte.
    "(?:\\x1b\\[|\\x9b)([ -?]*)([@-~]?)",
    // An operating system command, and its terminator.
    "(?:\\x1b\\]|\\x9d)([^\\x07\\x18\\x1a\\x1b\\x80-\\x9f]*)(\\x07|\\x1b\\\\|\\x9c)?",
    // Any other control string. Its ST goes as the next match.
    "(?:\\x1b[PX^_]|[\\x90\\x98\\x9e\\x9f])[^\\x18\\x1a\\x1b\\x80-\\x9f]*",
    "\\x1b[ -/]*[0-~]?",
    "[\\0-\\x08\\x0b-\\x1f\\x7f-\\x9f]",
  ].join("|"),
  "g",
);
const SGR_PARAMETERS = /^[\d:;]*$/;
const LINK_COMMAND = /^8;[^;]*;([^\0-\x1f\x7f]*)$/;

/**
 * Splits text into spans at its SGR sequences and OSC 8 links. Every other sequence is dropped, and every control
 * character but tab and line feed. No span is empty, and neighbours differ in style.
 */
export function parseAnsi(text: string): { text: string; style: Style }[] {
  if (typeof text !== "string") {
    throw new VidError(
      "INVALID_ARGUMENT",
      `parseAnsi takes a string, not ${show(text)}. Decode bytes first.`,
    );
  }
  const spans: { text: string; style: Style }[] = [];
  const rendition = copyOf(PLAIN);
  const renditionOfLast = copyOf(PLAIN);
  let link: string | undefined;
  let start = 0;
  const addTextUpTo = (end: number): void => {
    if (end === start) return;
    const last = spans.at(-1);
    if (last && last.style.link === link && sameRendition(rendition, renditionOfLast)) {
      last.text += text.slice(start, end);
      return;
    }
    const style = toStyle(rendition);
    spans.push({ text: text.slice(start, end), style: link ? { ...style, link } : style });
    copyInto(renditionOfLast, rendition);
  };

  CONTROL.lastIndex = 0;
  for (let match = CONTROL.exec(text); match !== null; match = CONTROL.exec(text)) {
    addTextUpTo(match.index);
    start = CONTROL.lastIndex;
    const [, parameters = "", final, command = "", terminator] = match;
    if (final === "m" && SGR_PARAMETERS.test(parameters)) applySgr(parameters, rendition);
    else if (command.startsWith("8;")) link = terminator ? urlOf(command) : undefined;
  }
  addTextUpTo(text.length);
  return spans;
}

/** A link that cannot be used still ends the one before it, or its text would lead to the wrong place. */
function urlOf(command: string): string | undefined {
  const url = LINK_COMMAND.exec(command)?.[1];
  return url && fitsLink(url) ? url : undefined;
}
