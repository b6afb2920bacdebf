import type { Entry } from "../entry.ts";
import { hexByte } from "../errors.ts";
import { type FileSystem, pathExists, readEntryFile } from "./entry-file.ts";
import { attempt } from "./place.ts";

/** A directory tree, with folders named by an entry's first letter or, as on macOS, by its code in hex. */
export class Tree {
  readonly location: string;
  readonly #fs: FileSystem;

  constructor(fs: FileSystem, location: string) {
    this.#fs = fs;
    this.location = location;
  }

  find(name: string): Entry | undefined {
    let fault: unknown;
    for (const initial of initialsOf(name)) {
      const folder = `${this.location}/${initial}`;
      if (!pathExists(this.#fs, `${folder}/${name}`)) continue;
      try {
        const entry = readEntryFile(this.#fs, `${folder}/${name}`);
        // A file system that ignores case would answer "eterm" with Eterm.
        if (entry.name === name || entry.aliases.includes(name) || this.#read(folder).includes(name))
          return entry;
      } catch (error) {
        fault ??= error;
      }
    }
    if (fault) throw fault;
    return undefined;
  }

  list(): Entry[] {
    const entries = new Map<string, Entry>();
    for (const initial of this.#read(this.location)) {
      if (initial.length > 2) continue;
      for (const name of this.#read(`${this.location}/${initial}`)) {
        const { result: entry } = attempt(() =>
          readEntryFile(this.#fs, `${this.location}/${initial}/${name}`),
        );
        // An alias's file stands in only if the entry has no file under its own name.
        if (entry && (entry.name === name || !entries.has(entry.name))) entries.set(entry.name, entry);
      }
    }
    return [...entries.values()];
  }

  /** The names with the same first letter, in either case. */
  namesLike(name: string): string[] {
    const initials = new Set([name.toLowerCase(), name.toUpperCase()].flatMap(initialsOf));
    return [...initials].flatMap((initial) => this.#read(`${this.location}/${initial}`));
  }

  #read(folder: string): string[] {
    try {
      return this.#fs.readdirSync(folder);
    } catch {
      return [];
    }
  }
}

function initialsOf(name: string): string[] {
  return [name.charAt(0), hexByte(name.charCodeAt(0))];
}
