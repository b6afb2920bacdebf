import {
  type Capability,
  createEntry,
  type Entry,
  type Origin,
  type SearchOptions,
} from "@tinfo/terminfo-db";
import type { CapabilityMap, Draft, Rules } from "./draft.ts";
import { quote, toText } from "./encoding.ts";
import { addDefaultLineDrawing } from "./line-drawing.ts";
import { standardByName } from "./names.ts";
import {
  byName,
  openSource,
  type ParseOptions,
  readDrafts,
  rereadDraft,
  rulesOf,
  type Source,
  toSourceEntry,
} from "./parse.ts";
import { type Outline, Resolver } from "./resolve.ts";
import { Scanner } from "./scanner.ts";
import { addTermcapDefaults } from "./termcap/defaults.ts";
import { readTermcapEntry } from "./termcap/read.ts";
import { parseInteger } from "./values.ts";

export interface CompileOptions extends ParseOptions {
  /** Where to look for a `use=` that the source does not define. The default is the search of `loadEntry`. */
  readonly search?: SearchOptions | undefined;
}

/** Turns terminfo or termcap text into entries, in their order, as tic does. `encodeEntry` gives their bytes. */
export function compileSource(source: string | Uint8Array, options: CompileOptions = {}): Entry[] {
  const scanner = openSource(source, options);
  const rules = rulesOf(options);
  const resolver = createResolver(scanner, rules, options);
  const read: { outline: Outline; entry: Entry | undefined }[] = [];
  // Keeping every draft costs more in garbage collection than it does to read again the few that use= needs.
  readDrafts(scanner, rules, ({ names, position, uses, capabilities }) => {
    const outline = { names, position, uses };
    resolver.add(outline);
    read.push({ outline, entry: uses.length === 0 ? finish(names, capabilities, rules) : undefined });
  });
  return read.map(
    ({ outline, entry }) => entry ?? finish(outline.names, resolver.resolve(outline, []).capabilities, rules),
  );
}

/** Like `parseSource`, but each entry holds what it inherits in place of its `use=`, as for `tic -r`. */
export function resolveSource(source: string | Uint8Array, options: CompileOptions = {}): Source {
  const scanner = openSource(source, options);
  const rules = rulesOf(options);
  const resolver = createResolver(scanner, rules, options);
  const drafts: Draft[] = [];
  const closingComment = readDrafts(scanner, rules, (draft) => {
    resolver.add(draft);
    drafts.push(draft);
  });
  const entries = drafts.map((draft) => {
    const capabilities = new Map(resolver.resolve(draft, []).capabilities);
    if (rules.defaults) addDefaultLineDrawing(capabilities);
    return toSourceEntry({ names: draft.names, capabilities, uses: [], comment: draft.comment });
  });
  return { entries, closingComment: toText(closingComment) };
}

function createResolver(scanner: Scanner, rules: Rules, { search }: CompileOptions): Resolver {
  return new Resolver(
    scanner,
    { ...search, decodeText: search?.decodeText ?? decodeTermcapRecord },
    ({ position }) => rereadDraft(scanner, position, rules),
  );
}

/** Reads a record of a termcap.db, which is a byte string. It is made to be the `decodeText` option of a search. */
export function decodeTermcapRecord(record: string, origin?: Origin): Entry {
  const scanner = new Scanner(record, origin?.path ?? "record");
  const rules = rulesOf({});
  const draft = readTermcapEntry(scanner, { ...rules, firstWins: true });
  const [use] = draft.uses;
  if (use) {
    const reason = `${quote(use.name)} was missing when this database was made. Add it, and run cap_mkdb again.`;
    throw scanner.fault(reason, use.position, "MISSING_PARENT");
  }
  addTermcapDefaults(draft);
  return finish(draft.names, draft.capabilities, rules, origin);
}

/** Makes the choices that tic makes as it writes, so that the bytes come out the same. */
function finish(names: string, resolved: CapabilityMap, rules: Rules, origin?: Origin): Entry {
  const { extended: keepsExtended, defaults } = rules;
  const capabilities = resolved.has("acsc") || !resolved.has("smacs") ? resolved : new Map(resolved);
  if (defaults) addDefaultLineDrawing(capabilities);
  const standard: Capability[] = [];
  const extended: Capability[] = [];
  for (const capability of capabilities.values()) {
    const { kind, name, value } = capability;
    // A cancelled flag is stored as false, since older readers take any other byte for true.
    const stored = kind === "flag" && value === null ? { ...capability, value: undefined } : capability;
    if (capability.extended) extended.push(stored);
    else if (keepsExtended || !standardByName(name)?.nonportable) standard.push(withShortConstants(stored));
  }
  const hasExtended = keepsExtended && extended.some(({ value }) => value !== undefined);
  return createEntry(names, hasExtended ? standard.concat(extended.sort(byName)) : standard, origin);
}

/** Respells `%{65}` as `%'A'`. */
function withShortConstants(capability: Capability): Capability {
  if (capability.kind !== "string" || !capability.value?.includes("%{")) return capability;
  const value = capability.value.replace(
    /\\.|%\{\s*\+?(0[xX][\da-fA-F]+|0[0-7]*|[1-9]\d*)\}/gs,
    (match, digits = "") => {
      const code = parseInteger(digits);
      return code >= 0x20 && code < 0x7f && code !== 0x5c ? `%'${String.fromCharCode(code)}'` : match;
    },
  );
  return { ...capability, value };
}
