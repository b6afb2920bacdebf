// An entry can be much older than its terminal: those of macOS are from 2008 or 2015, and have no strikethrough.
import { type Capability, createEntry, type Entry, type TerminalProfile } from "@tinfo/terminfo-db";
import { startsWithReset } from "./capabilities.ts";

/** The strings of each attribute, by the name of the first. */
const ATTRIBUTES = {
  dim: { dim: "\x1b[2m" },
  sitm: { sitm: "\x1b[3m", ritm: "\x1b[23m" },
  smxx: { smxx: "\x1b[9m", rmxx: "\x1b[29m" },
};

/** Part of the sgr that tmux's entry of 2015 took from GNU screen's. tmux shows it as italic. */
const ITALIC_STANDOUT = "%p1%t;3%;";

/** The entry with the attributes that the terminal's family shows, and without those that it shows wrongly. */
export function withFamilyAttributes(entry: Entry, { features }: TerminalProfile): Entry {
  if (!startsWithReset(entry.string("sgr0"))) return entry;
  const changes: Capability[] = [];
  for (const [attribute, strings] of Object.entries(ATTRIBUTES)) {
    const isShown = features[attribute];
    const isClaimed = entry.string(attribute) !== undefined;
    if (isShown === undefined || isShown === isClaimed || entry.isCancelled(attribute)) continue;
    for (const [name, value] of Object.entries(strings))
      changes.push({ kind: "string", name, value: isShown ? value : null });
  }
  const sgr = entry.string("sgr") ?? "";
  if (features.sitm && entry.string("smso") === "\x1b[7m" && sgr.includes(ITALIC_STANDOUT))
    changes.push({ kind: "string", name: "sgr", value: sgr.replace(ITALIC_STANDOUT, "%p1%t;7%;") });
  return changes.length > 0 ? createEntry(entry.names, [...entry.capabilities(), ...changes]) : entry;
}
