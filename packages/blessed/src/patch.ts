// Replaces the methods with which blessed finds, reads and expands an entry.
import { type Entry, loadEntry, parseEntry } from "@tinfo/terminfo-db";
import { BlessedError } from "./errors.ts";
import { findEntry, searchPathOf } from "./find.ts";
import { toInfo } from "./info.ts";
import { needsExpansion, toMethod } from "./method.ts";
import { type Info, missingMembers, type Tput, type TputClass } from "./tput.ts";

/** In the global registry, so that a second copy of this package sees the mark too. */
const PATCHED = Symbol.for("@tinfo/blessed.patched");

/** Their values are paths, and blessed gives the files' contents. */
const FILE_CAPABILITIES = ["init_file", "reset_file"];

/**
 * Makes one copy of blessed or neo-blessed find, read and expand entries through tinfo. Call it before the first screen
 * or program is created. A second call does nothing.
 *
 * @param blessed What `require("blessed")` or `import("blessed")` gives.
 * @throws {BlessedError} `INVALID_ARGUMENT` if it is no such module, and `UNSUPPORTED_VERSION` if its internals differ.
 */
export function patchBlessed(blessed: object): void {
  const Tput = tputClassOf(blessed);
  if (Object.hasOwn(Tput, PATCHED)) return;
  const missing = missingMembers(Tput);
  if (missing.length > 0) {
    throw new BlessedError(
      "UNSUPPORTED_VERSION",
      `@tinfo/blessed does not recognise this version of blessed: its Tput has no ${missing.join(", ")}.`,
    );
  }
  Object.assign(Tput.prototype, replacementsFor(Tput));
  Object.defineProperty(Tput, PATCHED, { value: true });
}

function tputClassOf(blessed: { Tput?: unknown; default?: { Tput?: unknown } } | undefined): TputClass {
  const Tput = blessed?.Tput ?? blessed?.default?.Tput;
  if (typeof Tput === "function") return Tput as unknown as TputClass;
  throw new BlessedError(
    "INVALID_ARGUMENT",
    'patchBlessed expects the blessed module, as in patchBlessed(require("blessed")). The value that was passed has no Tput property.',
  );
}

function replacementsFor(Tput: TputClass): Partial<Tput> {
  const { readTerminfo, _compile, _useXtermInfo } = Tput.prototype;
  const defaultFolders = Tput.ipaths.flat();
  /** %PA to %PZ of each entry that we have read. */
  const variablesOf = new WeakMap<Info, Int32Array>();

  function adopt(tput: Tput, entry: Entry, file?: string): Info {
    const info = toInfo(entry, tput.extended !== false, file);
    variablesOf.set(info, new Int32Array(26));
    return info;
  }

  return {
    readTerminfo(this: Tput, term?: string): Info {
      const searchPath = searchPathOf(this, Tput.ipaths.flat(), defaultFolders);
      const entry = this.terminfoFile ? undefined : findEntry(this, term || this.terminal, searchPath);
      // blessed opens a path, or tries a longer name, and hands the bytes to parseTerminfo.
      if (!entry) return readTerminfo.call(this, term);
      const info = adopt(this, entry);
      if (this.debug) this._terminfo = info;
      return info;
    },

    parseTerminfo(this: Tput, bytes: Uint8Array, file?: string): Info {
      return adopt(this, parseEntry(bytes), file);
    },

    _compile(this: Tput, info: Info, key: string, value: unknown): unknown {
      const staticVariables = variablesOf.get(info);
      // An entry from termcap stays with blessed: its strings are source text, not bytes.
      if (!staticVariables || typeof value !== "string" || value === "" || FILE_CAPABILITIES.includes(key)) {
        return _compile.call(this, info, key, value);
      }
      const method = toMethod(key, value, { keepsPadding: Boolean(this.padding), staticVariables });
      return this.options.stringify && !needsExpansion(value) ? method() : method;
    },

    _useXtermInfo(this: Tput): void {
      try {
        _useXtermInfo.call(this);
      } catch {
        // blessed's last resort is a file in its own folder, which a bundle does not have.
        this.inject(this.compile(adopt(this, loadEntry("xterm", { searchPath: [] }))));
      }
    },
  };
}
