/** The names that an entry is stored under: all of its name field but the description. */
export function lookupNames(names: string): string[] {
  const parts = names.split("|");
  return parts.length > 1 ? parts.slice(0, -1) : parts;
}

/** The entries of one source, by each name that `use=` can give them. */
export class NameIndex<Named extends { readonly names: string }> {
  readonly #byName = new Map<string, Named>();
  /** A last name without blanks is an alias too, but takes no other entry's name from it. */
  readonly #byLastName = new Map<string, Named>();

  /** Returns the names that it takes from earlier entries. */
  add(entry: Named): string[] {
    const names = [...new Set(lookupNames(entry.names))];
    const taken = names.filter((name) => this.#byName.has(name));
    for (const name of names) this.#byName.set(name, entry);
    const last = entry.names.slice(entry.names.lastIndexOf("|") + 1);
    if (/^[^ \t]+$/.test(last)) this.#byLastName.set(last, entry);
    return taken;
  }

  find(name: string): Named | undefined {
    return this.#byName.get(name) ?? this.#byLastName.get(name);
  }
}
