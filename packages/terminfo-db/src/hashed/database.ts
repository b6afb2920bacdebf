import type { Entry, Origin } from "../entry.ts";

export interface DatabaseOptions {
  /**
   * Makes an entry from a text record, such as those of FreeBSD's termcap.db. `text` is a byte string,
   * `names:cap:cap:…`. Without this option a text record is an error.
   */
  readonly decodeText?: ((text: string, origin: Origin) => Entry) | undefined;
}

/** A hashed file of any of the three kinds, while it is open. */
export interface Database {
  /** `name` is a byte string. */
  find(name: string): Entry | undefined;
  /** Every entry that some name leads to, with the names that do. Throws on any damage. */
  entries(): Map<Entry, string[]>;
}
