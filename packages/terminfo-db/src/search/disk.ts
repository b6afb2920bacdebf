import { fromText } from "../bytes.ts";
import type { Entry } from "../entry.ts";
import { TerminfoError } from "../errors.ts";
import type { Database, DatabaseOptions } from "../hashed/database.ts";
import { withDatabaseFile } from "../hashed/database-file.ts";
import { isCdb, oldestFirst, openDatabase } from "../hashed/read-database.ts";
import { type FileSystem, pathExists } from "./entry-file.ts";
import { attempt, type Place } from "./place.ts";
import { Tree } from "./tree.ts";

/** A larger database is not read through for the sake of a suggestion: a miss must be as cheap as a hit. */
const MAX_SUGGESTING_SIZE = 256 * 1024;

/** What a path of the search names: `PATH.db` as for ncurses, `PATH.cdb` or PATH as for NetBSD, or a directory tree. */
export class Disk implements Place {
  readonly location: string;
  readonly #fs: FileSystem;
  readonly #options: DatabaseOptions;

  constructor(fs: FileSystem, location: string, options: DatabaseOptions) {
    this.#fs = fs;
    this.location = location;
    this.#options = options;
  }

  exists(): boolean {
    const yes = (): boolean => true;
    const { result, error } = attempt(() => this.#use(yes, yes));
    return result ?? error !== undefined;
  }

  find(name: string): Entry | undefined {
    return this.#use(
      (database) => database.find(fromText(name)),
      (tree) => tree.find(name),
    );
  }

  list(): Entry[] {
    const entries = this.#use(
      (database) => oldestFirst(database.entries()).reverse(),
      (tree) => tree.list(),
    );
    return entries ?? [];
  }

  namesLike(name: string): string[] {
    const names = this.#use(
      (database, size) => (size > MAX_SUGGESTING_SIZE ? [] : [...database.entries().values()].flat()),
      (tree) => tree.namesLike(name),
    );
    return names ?? [];
  }

  /** A database that opens answers alone. One that does not is reported, unless a tree beside it has an answer. */
  #use<T>(useDatabase: (database: Database, size: number) => T, useTree: (tree: Tree) => T): T | undefined {
    const { location } = this;
    const hasSuffix = location.endsWith(".db") || location.endsWith(".cdb");
    const suffixed = hasSuffix ? [] : [`${location}.db`, `${location}.cdb`];
    const paths = suffixed.filter((path) => pathExists(this.#fs, path));
    const type = this.#type();
    if (type === "file") paths.push(location);
    let fault: TerminfoError | undefined;
    for (const path of paths) {
      let isOpen = false;
      try {
        const result = withDatabaseFile(this.#fs, path, (file) => {
          // ncurses finds no database without its suffix, and NetBSD does.
          if (path === location && !hasSuffix && !isCdb(file)) return undefined;
          const database = openDatabase(file, this.#options);
          isOpen = true;
          return useDatabase(database, file.size);
        });
        if (isOpen) return result;
      } catch (error) {
        if (isOpen || !(error instanceof TerminfoError)) throw error;
        fault ??= error;
      }
    }
    const result = type === "folder" ? useTree(new Tree(this.#fs, location)) : undefined;
    if (result === undefined && fault) throw fault;
    return result;
  }

  #type(): "file" | "folder" | undefined {
    try {
      const stats = this.#fs.statSync(this.location, { throwIfNoEntry: false });
      return stats && (stats.isDirectory() ? "folder" : "file");
    } catch {
      return undefined;
    }
  }
}
