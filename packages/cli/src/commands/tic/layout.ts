// Which folder of a tree each name goes in.
import fs from "node:fs";
import { join } from "node:path";
import { isTerminalName, parseEntry } from "@tinfo/terminfo-db";

/** An entry as it is stored. */
export interface Compiled {
  readonly names: readonly string[];
  readonly bytes: Uint8Array;
}

/** One name in the tree. */
export interface Item {
  readonly folder: string;
  readonly name: string;
  readonly bytes: Uint8Array;
  /** For an alias, the item that is the file. */
  readonly linkTo: Item | undefined;
}

export interface Layout {
  /** Files come before links, so that no old entry gives way to a link that leads nowhere yet. */
  readonly items: Item[];
  /** The names for which there is no room, since others differ from them only in case. */
  readonly crowdedOut: string[];
}

export function layOut(root: string, entries: Compiled[], ignoresCase: boolean): Layout {
  const folders = new Folders(root, ignoresCase);
  const taken = new Set<string>();
  const planned = new Map<string, Item>();
  const keyOf = (folder: string, name: string): string =>
    `${folder}/${ignoresCase ? name.toLowerCase() : name}`;
  const crowdedOut: string[] = [];
  // A later entry takes a name from an earlier one, whose file then goes under the first name that it has left.
  for (const { names, bytes } of entries.toReversed()) {
    let file: Item | undefined;
    for (const name of names) {
      if (taken.has(name) || !isTerminalName(name)) continue;
      taken.add(name);
      const choices = folders.choicesFor(name);
      // Where case is ignored, hp2621A is already there as hp2621a.
      if (choices.some((folder) => planned.get(keyOf(folder, name))?.bytes === bytes)) continue;
      const folder = choices.find((choice) => !planned.has(keyOf(choice, name)));
      if (folder === undefined) {
        crowdedOut.push(name);
        continue;
      }
      const item = { folder, name, bytes, linkTo: file };
      planned.set(keyOf(folder, name), item);
      file ??= item;
    }
  }
  const all = [...planned.values()];
  return {
    items: [...all.filter(({ linkTo }) => !linkTo), ...all.filter(({ linkTo }) => linkTo)],
    crowdedOut,
  };
}

/** A reader looks in the folder of a name's first letter, and then in that of the letter's code in hex. */
class Folders {
  readonly #root: string;
  readonly #ignoresCase: boolean;
  readonly #existing: string[];
  readonly #usesHex: boolean;

  constructor(root: string, ignoresCase: boolean) {
    this.#root = root;
    this.#ignoresCase = ignoresCase;
    this.#existing = fs.readdirSync(root);
    // Hex keeps Eterm apart from eterm. macOS' ncurses looks nowhere else, whatever the file system.
    this.#usesHex =
      ignoresCase ||
      process.platform === "darwin" ||
      this.#existing.some((name) => /^[3-7][\da-f]$/.test(name));
  }

  /** The folders that a name may go in, best first. */
  choicesFor(name: string): string[] {
    const hex = name.charCodeAt(0).toString(16);
    const prefersHex = this.#usesHex && !this.#existing.includes(name.charAt(0));
    if (!this.#ignoresCase) return [prefersHex ? hex : name.charAt(0)];
    const letter = name.charAt(0).toLowerCase();
    // An old entry of this name must be replaced where it is, or it would hide the new one.
    const old = [letter, hex].find((folder) => this.#holder(folder, name) === "same");
    const free = (prefersHex ? [hex, letter] : [letter, hex]).filter((folder) => !this.#holder(folder, name));
    return old === undefined ? free : [old, ...free];
  }

  /** Whether the file that `name` leads to is that of this name, or of another that differs in case. */
  #holder(folder: string, name: string): "same" | "other" | undefined {
    const path = join(this.#root, folder, name);
    if (!fs.existsSync(path)) return undefined;
    try {
      const { name: first, aliases } = parseEntry(fs.readFileSync(path));
      if ([first, ...aliases].includes(name)) return "same";
    } catch {
      // A damaged file is judged by its own name.
    }
    return fs.readdirSync(join(this.#root, folder)).includes(name) ? "same" : "other";
  }
}
