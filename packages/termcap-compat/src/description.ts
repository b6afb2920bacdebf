// A terminfo entry as termcap programs see it: by two-character codes, with the values that only termcap has.
import {
  boolcodes,
  boolnames,
  type CapabilityKind,
  cur_term,
  type Entry,
  numcodes,
  numnames,
  strcodes,
  strnames,
} from "@tinfo/terminfo-db";
import { exitAttributes } from "./exit-attributes.ts";

export interface Description {
  readonly flags: Map<string, boolean>;
  readonly numbers: Map<string, number | undefined>;
  readonly strings: Map<string, string | undefined>;
}

/** The codes of termcap's delays, each with that of the string which it delays. */
const DELAYS = { dC: "cr", dN: "nw", dB: "le", dT: "ta" };

const descriptions = /* @__PURE__ */ new WeakMap<Entry, Description>();

/** That of the current terminal, if there is one. */
export function currentDescription(): Description | undefined {
  if (!cur_term) return undefined;
  const { entry } = cur_term;
  const description = descriptions.get(entry) ?? describe(entry);
  descriptions.set(entry, description);
  return description;
}

function describe(entry: Entry): Description {
  const extended = entry.capabilities().filter((capability) => capability.extended);
  const byCode = <Value>(
    kind: CapabilityKind,
    codes: readonly string[],
    names: readonly string[],
    read: (name: string) => Value,
  ): Map<string, Value> => {
    const own = extended.filter((capability) => capability.kind === kind && capability.name.length === 2);
    // The later wins: a standard code over an extended name, and smglr over smgl, which share ML.
    return new Map([
      ...own.map(({ name }) => [name, read(name)] as const),
      ...codes.map((code, index) => [code, read(names[index] as string)] as const),
    ]);
  };
  const description = {
    flags: byCode("flag", boolcodes, boolnames, (name) => entry.flag(name)),
    numbers: byCode("number", numcodes, numnames, (name) => entry.number(name)),
    strings: byCode("string", strcodes, strnames, (name) => entry.string(name)),
  };
  addObsolete(description);
  description.strings.set("me", exitAttributes(entry));
  return description;
}

/** Works out what terminfo dropped or renamed, as ncurses' tgetent does. */
function addObsolete({ flags, numbers, strings }: Description): void {
  const has = (code: string): boolean => strings.get(code) !== undefined;
  const rename = (from: string, to: string): void => {
    if (!has(to)) strings.set(to, strings.get(from)).set(from, undefined);
  };
  const left = strings.get("le");
  if (left !== undefined) flags.set("bs", left === "\b");
  if (left !== undefined && left !== "\b") strings.set("bc", left);
  flags.set("NL", strings.get("nw") === "\n");
  rename("i3", "i2");
  if (!has("r1") && !has("r3")) rename("r2", "rs");
  if (has("us")) numbers.set("ug", numbers.get("ug") ?? numbers.get("sg"));
  for (const [code, delayed] of Object.entries(DELAYS)) {
    const delay = numberAfterStar(strings.get(delayed) ?? "");
    if (delay !== 0) numbers.set(code, delay > 0 ? delay : undefined);
  }
}

/** ncurses takes a delay from after the first `*`, as a C short, and so finds none in `$<5>` or `$<5*>`. */
function numberAfterStar(bytes: string): number {
  const [, digits] = /^[^*]*\*[ \t-\r]*([+-]?\d+)/.exec(bytes) ?? [];
  return (Number(digits ?? 0) << 16) >> 16;
}
