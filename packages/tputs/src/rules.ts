import type { Entry } from "@tinfo/terminfo-db";
import { TputsError } from "./errors.ts";

/** The capabilities that govern output, read once: looking them up costs more than sending a string. */
export interface Rules {
  readonly entry: Entry;
  readonly bel: string | undefined;
  readonly flash: string | undefined;
  readonly xon: boolean;
  readonly npc: boolean;
  readonly lowestRate: number | undefined;
  readonly padCharacter: number;
  /** Whether the bytes 0x80 to 0x9f are commands to it. */
  readonly has8BitControls: boolean;
}

const known = /* @__PURE__ */ new WeakMap<Entry, Rules>();
let latest: Rules | undefined;

export function rulesOf(entry: Entry): Rules {
  if (latest === undefined || latest.entry !== entry) latest = known.get(entry) ?? readRules(entry);
  return latest;
}

function readRules(entry: Entry): Rules {
  if (typeof entry?.string !== "function") {
    throw new TputsError(
      "INVALID_ARGUMENT",
      "Padding needs a Terminal, such as new Terminal(loadEntry(name)).",
    );
  }
  const rules = {
    entry,
    bel: entry.string("bel"),
    flash: entry.string("flash"),
    xon: entry.flag("xon"),
    npc: entry.flag("npc"),
    lowestRate: entry.number("pb"),
    padCharacter: entry.string("pad")?.charCodeAt(0) || 0,
    has8BitControls: entry.string("cup")?.startsWith("\x9b") ?? false,
  };
  known.set(entry, rules);
  return rules;
}
