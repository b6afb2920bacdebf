import { tgetstr } from "@tinfo/termcap-compat";
import { type Entry, set_curterm, Terminal } from "@tinfo/terminfo-db";
import { formatTermcap, type SourceEntry, type TermcapOptions } from "@tinfo/terminfo-source";

/** An entry as termcap text, with the `me` that a termcap program would get from `tgetstr`. */
export function termcapText(entry: Entry | SourceEntry, options: TermcapOptions): string {
  return formatTermcap(entry, { ...options, exitAttributes });
}

function exitAttributes(attributes: Entry): string | null {
  const previous = set_curterm(new Terminal(attributes));
  try {
    return tgetstr("me");
  } finally {
    set_curterm(previous);
  }
}
