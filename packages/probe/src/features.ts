// What the probe can learn, and the capabilities that say it. The strings are ours, never the terminal's.
import { type Capability, createEntry, type Entry, XTERM_COLORS } from "@tinfo/terminfo-db";

interface Description {
  readonly description: string;
  /** What an entry gains if the feature is confirmed, and loses if it is refuted. */
  readonly capabilities: Readonly<Record<string, string | true>>;
  /** Other ways to claim the feature, which go with it. */
  readonly synonyms?: readonly string[];
}

const rgbOf = "%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%d";

/** By the name of the capability that tells whether an entry has it. */
const FEATURES = {
  RGB: { description: "24-bit colour", capabilities: { RGB: true }, synonyms: ["Tc", "setrgbf", "setrgbb"] },
  Smulx: { description: "styled underlines", capabilities: { Smulx: "\x1b[4:%p1%dm" }, synonyms: ["Su"] },
  Setulc: {
    description: "coloured underlines",
    capabilities: { Setulc: `\x1b[58:2::${rgbOf}m` },
    synonyms: ["setal"],
  },
  Sync: { description: "synchronized output", capabilities: { Sync: "\x1b[?2026%?%p1%{1}%-%tl%eh%;" } },
  Hls: { description: "links", capabilities: { Hls: "\x1b]8;%?%p1%l%tid=%p1%s%;;%p2%s\x1b\\" } },
  Ss: { description: "cursor shapes", capabilities: { Ss: "\x1b[%p1%d q", Se: "\x1b[0 q" } },
  Ms: { description: "clipboard", capabilities: { Ms: "\x1b]52;%p1%s;%p2%s\x07" } },
  BE: {
    description: "bracketed paste",
    capabilities: { BE: "\x1b[?2004h", BD: "\x1b[?2004l", PS: "\x1b[200~", PE: "\x1b[201~" },
  },
  fe: {
    description: "focus reports",
    capabilities: { fe: "\x1b[?1004h", fd: "\x1b[?1004l", kxIN: "\x1b[I", kxOUT: "\x1b[O" },
  },
  fullkbd: { description: "kitty's keyboard", capabilities: { fullkbd: true } },
  Eneks: { description: "modifyOtherKeys", capabilities: { Eneks: "\x1b[>4;2m", Dseks: "\x1b[>4m" } },
  Enscheme: {
    description: "light and dark reports",
    capabilities: { Enscheme: "\x1b[?2031h", Dsscheme: "\x1b[?2031l" },
  },
  Enresize: {
    description: "in-band resize",
    capabilities: { Enresize: "\x1b[?2048h", Dsresize: "\x1b[?2048l" },
  },
  rep: { description: "repeated characters", capabilities: { rep: "%p1%c\x1b[%p2%{1}%-%db" } },
  EmojiVS: { description: "wide emoji with a selector", capabilities: { EmojiVS: true } },
  EmojiZWJ: { description: "joined emoji", capabilities: { EmojiZWJ: true } },
  EmojiFlag: { description: "flag emoji", capabilities: { EmojiFlag: true } },
  EmojiTone: { description: "skin tones", capabilities: { EmojiTone: true } },
  AmbiguousWide: { description: "wide ambiguous text", capabilities: { AmbiguousWide: true } },
} as const satisfies Record<string, Description>;

export type Feature = keyof typeof FEATURES;

/** Whether the terminal has one feature. */
export interface Finding {
  /** The capability that stands for it, such as `Smulx`. */
  readonly capability: string;
  /** In words, such as `styled underlines`. */
  readonly description: string;
  readonly supported: boolean;
  /** Whether the entry that the probe began with said so too, in this capability or another. */
  readonly claimed: boolean;
  /** The terminal said so, was seen to do it, or is of a version that is known to. */
  readonly basis: "reply" | "trial" | "version";
}

export type Verdict = readonly [feature: Feature, supported: boolean, basis: Finding["basis"]];

const PALETTE = {
  colors: 256,
  // What the older format of compiled entries can hold.
  pairs: 0x7fff,
  ...XTERM_COLORS,
};

/** Of several verdicts on one feature, the first counts. */
export function findingsOf(entry: Entry, verdicts: readonly Verdict[]): Finding[] {
  return Object.entries<Description>(FEATURES).flatMap(([capability, { description, synonyms = [] }]) => {
    const [, supported, basis] = verdicts.find(([feature]) => feature === capability) ?? [];
    if (supported === undefined || !basis) return [];
    const claimed = kindsOf(entry, [capability, ...synonyms]).length > 0;
    return [{ capability, description, supported, claimed, basis }];
  });
}

/** Adds what is confirmed, cancels what is refuted, and leaves the rest. `hasPalette` is the word of XTGETTCAP. */
export function amend(entry: Entry, findings: readonly Finding[], hasPalette: boolean): Capability[] {
  const changes = findings.flatMap(({ capability, supported }): Capability[] => {
    const { capabilities, synonyms = [] }: Description = FEATURES[capability as Feature];
    const ours = asList(capabilities);
    const present = kindsOf(entry, [...Object.keys(capabilities), ...synonyms]);
    if (!supported) return [...present, ...(present.length ? [] : ours.slice(0, 1))].map(cancel);
    // The entry's own strings stay, but for Sync, which some give in an older form than the one confirmed.
    return ours.filter(({ name }) => name === "Sync" || !present.some((own) => own.name === name));
  });

  const hasRgb = findings.find(({ capability }) => capability === "RGB")?.supported;
  const colors = entry.number("colors") ?? 0;
  const needsPalette = colors > 256 ? hasRgb === false : colors < 256 && (hasRgb || hasPalette);
  if (needsPalette) changes.push(...kindsOf(entry, ["setf", "setb", "CO"]).map(cancel), ...asList(PALETTE));
  return changes;
}

/** The entry's capabilities of these names that have a value. RGB can be of any kind. */
function kindsOf(entry: Entry, names: readonly string[]): Capability[] {
  return entry.capabilities().filter(({ name, value }) => names.includes(name) && (value ?? null) !== null);
}

function asList(values: Readonly<Record<string, string | number | true>>): Capability[] {
  const list = createEntry("list", values).capabilities();
  return Object.keys(values).flatMap((wanted) => list.filter(({ name }) => name === wanted));
}

function cancel(capability: Capability): Capability {
  return { ...capability, value: null };
}
