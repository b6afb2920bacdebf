import type { Flags } from "../../command.ts";
import { type Io, warn } from "../../io.ts";
import { readSource } from "../../source-file.ts";

/** The entries that -e lists, by any part of their name field. Without -e, all of them. */
export async function select<Named extends { readonly names: string }>(
  entries: Named[],
  flags: Flags,
  io: Io,
): Promise<Named[]> {
  const list = flags.get("-e");
  if (list === undefined) return entries;
  const wanted = await readNames(list, io);
  const namesOf = ({ names }: Named): string[] => Buffer.from(names, "latin1").toString().split("|");
  const known = new Set(entries.flatMap(namesOf));
  for (const name of wanted)
    if (!known.has(name)) warn(io, "tic", `the source has no entry named "${name}".`);
  return entries.filter((entry) => namesOf(entry).some((name) => wanted.has(name)));
}

async function readNames(list: string, io: Io): Promise<Set<string>> {
  const text = /[/\\]/.test(list) ? new TextDecoder().decode(await readSource(list, io)) : list;
  const names = text.split(/[,\r\n]/).map((name) => name.trim());
  return new Set(names.filter(Boolean));
}
