import { type Entry, loadEntry } from "@tinfo/terminfo-db";
import { formatEntry } from "@tinfo/terminfo-source";
import { type Command, CommandError, UsageError } from "../../command.ts";
import { type Flags, lastOf, numberFlag } from "../../flags.ts";
import { type Io, oneLine, print } from "../../io.ts";
import { describeOrigin } from "../../origin.ts";
import { identify, searchIn, searchOnly } from "../../search.ts";
import { chosenWidth, WIDTH_FLAGS } from "../../width.ts";
import { compare, formatComparison } from "./compare.ts";
import { formatCompiled } from "./compiled.ts";
import { comparisonAsJson, entryAsJson } from "./json.ts";

export const command: Command = {
  synopsis: "[-0 | -1 | -w WIDTH] [-c | -d] [-L] [-q] [-x] [-A PLACE] [-B PLACE] [-Q N] [--json] [NAME…]",
  flags: {
    ...WIDTH_FLAGS,
    "-A PLACE": "Look for the first terminal only in this folder or database",
    "-B PLACE": "Look for the other terminals only in this folder or database",
    "-c": "List what the entries have in common",
    "-d": "List what differs between two entries (the default for two names)",
    "-L": "Use long names",
    "-Q N": "Print the compiled entry: 1 in hex, 2 in base64, 3 in both",
    "-q": "Leave out the comment and the headings, and tell cancelled from absent",
    "-x": "Include extended and obsolete capabilities",
    "--json": "Print JSON",
  },
  usageStatus: 1,
  run(operands: string[], flags: Flags, io: Io): number {
    const mode = lastOf(flags, "-c", "-d") ?? (operands.length > 1 ? "-d" : undefined);
    if (mode !== "-c" && operands.length > 2)
      throw new UsageError("too many names: only -c takes more than two.");
    if (flags.has("-Q") && flags.has("--json")) throw new UsageError("-Q and --json do not go together.");
    const count = Math.max(operands.length, mode ? 2 : 1);
    const names = Array.from({ length: count }, (_, index) => operands[index] ?? defaultName(io));
    const entries = names.map((name, index) => find(name, flags.get(index === 0 ? "-A" : "-B"), io));
    print(
      io.stdout,
      mode ? comparison(names, entries, mode === "-c", flags) : listing(entries[0] as Entry, flags),
    );
    return 0;
  },
};

function defaultName({ env }: Io): string {
  if (env.TERM) return env.TERM;
  throw new CommandError("TERM is not set. Set it, or name a terminal.");
}

function find(name: string, place: string | undefined, io: Io): Entry {
  if (place !== undefined && !identify(place)) throw new CommandError(`${oneLine(place)} does not exist.`);
  return loadEntry(name, place === undefined ? searchIn(io.env) : searchOnly(place));
}

function spelling(flags: Flags): { extended: boolean; longNames: boolean } {
  return { extended: flags.has("-x"), longNames: flags.has("-L") };
}

function listing(entry: Entry, flags: Flags): string {
  if (flags.has("--json")) return entryAsJson(entry, spelling(flags));
  const encodings = numberFlag(flags, "-Q") ?? 0;
  if (encodings > 3) throw new UsageError("-Q takes 1 for hex, 2 for base64 or 3 for both.");
  const options = { ...spelling(flags), width: chosenWidth(flags) };
  const source = `${entry.origin.path === undefined ? "entry" : "file"}: ${oneLine(describeOrigin(entry.origin))}`;
  const comment = flags.has("-q") ? "" : `#\tReconstructed via infocmp from ${source}\n`;
  return comment + (encodings ? formatCompiled(entry, encodings, options) : formatEntry(entry, options));
}

function comparison(names: string[], entries: Entry[], common: boolean, flags: Flags): string {
  const isJson = flags.has("--json");
  const options = { ...spelling(flags), common, quiet: flags.has("-q") };
  const rows = compare(entries, options);
  return isJson ? comparisonAsJson(names, rows) : formatComparison(names, rows, options);
}
