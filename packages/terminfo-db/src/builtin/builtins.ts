import type { Entry } from "../entry.ts";
import type { Place } from "../search/place.ts";
import { type PackedEntry, unpackEntry } from "./packed.ts";

/** The entries that travel in the code: the last stop of the search. */
export class Builtins implements Place {
  readonly location = "(built in)";
  readonly #table: () => readonly PackedEntry[];

  constructor(table: () => readonly PackedEntry[]) {
    this.#table = table;
  }

  exists(): boolean {
    return true;
  }

  find(name: string): Entry | undefined {
    const table = this.#table();
    const row = table.findIndex((packed) => namesOf(packed).includes(name));
    return row < 0 ? undefined : unpackEntry(table, row);
  }

  list(): Entry[] {
    const table = this.#table();
    return table.map((_, row) => unpackEntry(table, row));
  }

  namesLike(): string[] {
    return this.#table().flatMap(namesOf);
  }
}

function namesOf([names, , , fileName]: PackedEntry): string[] {
  return names
    .split("|")
    .slice(0, -1)
    .concat(fileName ?? []);
}
