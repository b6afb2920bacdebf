import { type Entry, loadEntry } from "@tinfo/terminfo-db";
import { formatEntry, type SourceEntry } from "@tinfo/terminfo-source";
import { type Command, CommandError, type Flags, UsageError } from "../../command.ts";
import { lastOf, numberFlag } from "../../flags.ts";
import { type Io, oneLine, print, printLines } from "../../io.ts";
import { describeOrigin } from "../../origin.ts";
import { existingPlaces, identify, searchIn, searchOnly } from "../../search.ts";
import { termcapText } from "../../termcap-text.ts";
import { VERSION_FLAG } from "../../version.ts";
import { chosenWidth, WIDTH_FLAGS } from "../../width.ts";
import { compare, formatComparison } from "./compare.ts";
import { formatCompiled } from "./compiled.ts";
import { comparisonAsJson, entryAsJson } from "./json.ts";
import { relativeTo } from "./relative.ts";

const RIVALS = [
  ["-Q", "--json"],
  ["-C", "--json"],
  ["-u", "--json"],
  ["-u", "-Q"],
  ["-u", "-C"],
] as const;

export const command: Command = {
  synopsis:
    "[-c | -d | -u] [-I | -L | -C] [-0 | -1 | -w WIDTH] [-aqrTx] [-A PLACE] [-B PLACE] [-Q N] [--json] [NAME…] | -D",
  flags: {
    ...WIDTH_FLAGS,
    "-a": "The same as -x, which also includes the capabilities that tic -a kept",
    "-A PLACE": "Look for the first terminal only in this folder or database",
    "-B PLACE": "Look for the other terminals only in this folder or database",
    "-c": "List what the entries have in common",
    "-C": "Print the entry in termcap format",
    "-d": "List what differs between two entries (the default for two names)",
    "-D": "Print the folders and databases in the search path that exist",
    "-I": "Print the entry in terminfo format, sorted by long capability name",
    "-L": "Use long capability names",
    "-Q N": "Print the compiled entry in hex (N is 1), base64 (2) or both (3)",
    "-q": "Omit the comment and headings, and distinguish cancelled from absent capabilities",
    "-r": "With -C, print every capability, not only 4.4BSD's",
    "-T": "With -C, print the whole entry, even if it is longer than 1023 bytes",
    "-u": "Print the first entry as its differences from the others, with use=",
    "-x": "Include extended and obsolete capabilities",
    "--json": "Print JSON",
    ...VERSION_FLAG,
  },
  usageStatus: 1,
  run(operands: string[], flags: Flags, io: Io): number {
    if (flags.has("-D")) printLines(io.stdout, existingPlaces(io.env));
    else print(io.stdout, describe(operands, flags, io));
    return 0;
  },
};

function describe(operands: string[], flags: Flags, io: Io): string {
  const mode = lastOf(flags, "-c", "-d", "-u") ?? (operands.length > 1 ? "-d" : undefined);
  if (mode === "-d" && operands.length > 2)
    throw new UsageError("too many names: only -c and -u take more than two.");
  for (const [first, second] of RIVALS) {
    if (flags.has(first) && flags.has(second))
      throw new UsageError(`${first} and ${second} cannot be used together.`);
  }
  const count = Math.max(operands.length, mode ? 2 : 1);
  const names = Array.from({ length: count }, (_, index) => operands[index] ?? defaultName(io));
  const entries = names.map((name, index) => find(name, flags.get(index === 0 ? "-A" : "-B"), io));
  const [entry, ...others] = entries as [Entry, ...Entry[]];
  if (mode === "-u") return asSource(relativeTo(entry, others, names.slice(1)), flags);
  return mode ? comparison(names, entries, mode === "-c", flags) : listing(entry, flags);
}

function defaultName({ env }: Io): string {
  if (env.TERM) return env.TERM;
  throw new CommandError("TERM is not set. Set it, or pass the name of a terminal.");
}

function find(name: string, place: string | undefined, io: Io): Entry {
  if (place !== undefined && !identify(place)) throw new CommandError(`${oneLine(place)} does not exist.`);
  return loadEntry(name, place === undefined ? searchIn(io.env) : searchOnly(place));
}

function notation(flags: Flags): string | undefined {
  return lastOf(flags, "-I", "-L", "-C");
}

function spelling(flags: Flags): { extended: boolean; longNames: boolean; longOrder: boolean } {
  const longNames = notation(flags) === "-L";
  return {
    extended: flags.has("-x") || flags.has("-a"),
    longNames,
    longOrder: longNames || notation(flags) === "-I",
  };
}

function asSource(entry: Entry | SourceEntry, flags: Flags): string {
  const options = { ...spelling(flags), width: chosenWidth(flags) };
  if (notation(flags) !== "-C") return formatEntry(entry, options);
  // As in ncurses, -r undoes only a -C before it.
  return termcapText(entry, {
    ...options,
    bsdOnly: lastOf(flags, "-C", "-r") === "-C",
    fit: !flags.has("-T"),
  });
}

function listing(entry: Entry, flags: Flags): string {
  if (flags.has("--json")) return entryAsJson(entry, spelling(flags));
  const encodings = numberFlag(flags, "-Q") ?? 0;
  if (encodings > 3) throw new UsageError("-Q takes 1 for hex, 2 for base64 or 3 for both.");
  const options = { ...spelling(flags), width: chosenWidth(flags) };
  const source = `${entry.origin.path === undefined ? "entry" : "file"}: ${oneLine(describeOrigin(entry.origin))}`;
  const comment = flags.has("-q") ? "" : `#\tReconstructed via infocmp from ${source}\n`;
  return comment + (encodings ? formatCompiled(entry, encodings, options) : asSource(entry, flags));
}

function comparison(names: string[], entries: Entry[], common: boolean, flags: Flags): string {
  const isJson = flags.has("--json");
  const codes = notation(flags) === "-C";
  // With termcap's codes, infocmp chooses and spells as it does with long names.
  const options = {
    ...spelling(flags),
    ...(codes && { longNames: true, longOrder: true }),
    common,
    quiet: flags.has("-q"),
    codes,
  };
  const rows = compare(entries, options);
  return isJson ? comparisonAsJson(names, rows) : formatComparison(names, rows, options);
}
