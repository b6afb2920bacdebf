// Source in and source out: what `tic -I`, `tic -C`, captoinfo and infotocap share.
import {
  type CompileOptions,
  formatEntry,
  parseSource,
  resolveSource,
  type Source,
  type SourceEntry,
} from "@tinfo/terminfo-source";
import type { Flags } from "./command.ts";
import { type Io, print, warn } from "./io.ts";
import { searchIn } from "./search.ts";
import { nameOf, readSource, reporting } from "./source-file.ts";
import { termcapText } from "./termcap-text.ts";
import { VERSION_FLAG } from "./version.ts";
import { chosenWidth, WIDTH_FLAGS } from "./width.ts";

export type Notation = "terminfo" | "termcap";

export const SOURCE_FLAGS: Readonly<Record<string, string>> = {
  ...WIDTH_FLAGS,
  "-a": "Also keep commented-out capabilities (implies -x)",
  "-N": "Do not fill in default values, and keep obsolete capabilities",
  "-r": "Print what each entry inherits, in place of its use= or tc=",
  "-T": "Print whole termcap entries, even if they are longer than 1023 bytes",
  "-x": "Keep extended and obsolete capabilities",
  ...VERSION_FLAG,
};

export function readingOptions(path: string, flags: Flags, io: Io): CompileOptions {
  return {
    ...reporting(path, io),
    extended: flags.has("-x"),
    commented: flags.has("-a"),
    defaults: !flags.has("-N"),
    search: searchIn(io.env),
  };
}

export function parseText(text: string | Uint8Array, path: string, flags: Flags, io: Io): Source {
  return (flags.has("-r") ? resolveSource : parseSource)(text, readingOptions(path, flags, io));
}

export async function parseFile(path: string, command: string, flags: Flags, io: Io): Promise<Source> {
  const source = parseText(await readSource(path, io), path, flags, io);
  if (source.entries.length === 0) warn(io, command, `${nameOf(path)} has no entries.`);
  return source;
}

export function printSource(
  { entries, closingComment }: Source,
  notation: Notation,
  flags: Flags,
  io: Io,
): void {
  const width = chosenWidth(flags);
  const extended = ["-x", "-a", "-N"].some((flag) => flags.has(flag));
  const format = (entry: SourceEntry): string =>
    notation === "termcap"
      ? termcapText(entry, { width, fit: !flags.has("-T") })
      : formatEntry(entry, { width, extended });
  print(io.stdout, entries.map(format).join("") + closingComment.replace(/^\n+/, ""));
}
