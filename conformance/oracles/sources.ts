// Random source, for what the installed entries never show: every escape, use= and cancels.
import { boolcodes, boolnames, numcodes, numnames, strcodes, strnames } from "@tinfo/terminfo-db";
import type { Random } from "../harness/random.ts";

const PIECES =
  String.raw`\E \e \n \l \r \t \b \f \s \a \^ \\ \, \: \0 \000 \001 \033 \177 \200 \377 \47 ^A ^a ^? ^[ ^@ ^_
  a Z 0 7 ; [ : | = # @ ' " %% %p1 %d %{65} %{7} %{92} %{300} %'x' %^ %i $<5> $<2.5*/>`.split(/\s+/);
const NUMBERS = [
  "0",
  "1",
  "80",
  "0120",
  "0x50",
  "0XfF",
  "255",
  "256",
  "1000",
  "4096",
  "32767",
  "32768",
  "0x1000000",
];

const TERMCAP_PIECES = String.raw`\E \n \r \t \b \f \^. \\ \072 \200 \001 ^A ^[ ^? a Z ; [ , =`.split(" ");
const TERMCAP_CODES = ["%d", "%2", "%3", "%.", "%+ ", "%+a", "%+^A", "%i", "%%"];

function some<T>(random: Random, most: number, make: () => T): T[] {
  return Array.from({ length: random.below(most + 1) }, make);
}

/** Entries named r0, r1 and so on, each of which may use later ones and installed ones. */
export function randomTerminfo(random: Random, count: number): string {
  const text = (): string =>
    some(random, 6, () => (random.chance(0.05) ? " " : random.pick(PIECES))).join("");
  // Few names, so that children and parents meet. An extended one keeps its kind.
  const kinds: [string[], () => string][] = [
    [["am", "bw", "xenl", "OTbs", "Fa", "Fb"], () => ""],
    [["cols", "it", "colors", "OTug"], () => `#${random.pick(NUMBERS)}`],
    // ncurses cuts an extended number to 16 bits, unless a standard one needs 32.
    [["Na", "Nb"], () => `#${random.below(32768)}`],
    [["bel", "cup", "smacs", "rmacs", "acsc", "meml", "OTnl", "Sa", "Sb"], () => `=${text()}`],
    [boolnames.slice(), () => ""],
    [numnames.slice(), () => `#${random.pick(NUMBERS)}`],
    [strnames.filter((name) => name !== "box1"), () => `=${text()}`],
  ];
  return Array.from({ length: count }, (_, index) => {
    const fields = new Map<string, string>();
    for (const [names, value] of some(random, 14, () => random.pick(kinds))) {
      const name = random.pick(names);
      // ncurses mixes up the kinds of cancelled extended flags and numbers, so only fixed cases have those.
      const isCancelled = random.chance(0.2) && !/^[FN][ab]$/.test(name);
      fields.set(name, `${random.chance(0.05) ? "." : ""}${name}${isCancelled ? "@" : value()}`);
    }
    const later = Math.min(count - index - 1, 8 - (index % 9));
    const uses = some(random, 3, () =>
      later > 0 && random.chance(0.9)
        ? `r${index + 1 + random.below(later)}`
        : random.pick(["vt52", "linux", "dumb"]),
    );
    const body = [...fields.values(), ...[...new Set(uses)].map((name) => `use=${name}`)];
    const laidOut = body.map((field) => `${random.pick(["\n\t", "\n  ", " ", "", "\n# note\n\t"])}${field},`);
    return `r${index}|alias${index}|random entry ${index},\n\t${laidOut.join("")}\n`;
  }).join("");
}

/** Termcap entries named term0, term1 and so on, rich in the obsolete capabilities from which others are inferred. */
export function randomTermcap(random: Random, count: number): string {
  const text = (pieces: string[]): string =>
    `${random.pick(["", "", "5", "2*", "3.5*"])}\\E${some(random, 4, () => random.pick(pieces)).join("")}`;
  const motion = (): string =>
    `${text(TERMCAP_PIECES)}${random.pick(["", "%r"])}${some(random, 2, () => random.pick(TERMCAP_CODES)).join(";")}`;
  const kinds: [readonly string[], () => string][] = [
    [["bs", "pt", "nc", "ns", "NL", "xr", "hc", "am"], () => ""],
    [["dC", "dN", "dB", "dT", "it", "ug", "sg"], () => `#${random.pick(["0", "8", "20"])}`],
    [
      ["nl", "bc", "cr", "do", "sf", "le", "ta", "i2", "rs", "is", "nw", "kb", "as", "ae", "im", "ic", "ho"],
      () => `=${text(TERMCAP_PIECES)}`,
    ],
    [["cm", "cs", "ch", "AL", "ts"], () => `=${motion()}`],
    [["ko"], () => `=${some(random, 3, () => random.pick(["im", "ic", "ho", "do", "le", "nl"])).join(",")}`],
    [boolcodes, () => ""],
    [numcodes, () => `#${random.below(200)}`],
    [strcodes, () => `=${text(TERMCAP_PIECES)}`],
  ];
  return Array.from({ length: count }, (_, index) => {
    const fields = new Map<string, string>();
    for (const [codes, value] of some(random, 12, () => random.pick(kinds))) {
      const code = random.pick(codes);
      fields.set(code, `${code}${random.chance(0.1) ? "@" : value()}:`);
    }
    if (index > 0 && random.chance(0.2)) fields.set("tc", `tc=term${random.below(index)}:`);
    return `term${index}|random entry ${index}:${[...fields.values()].join("\\\n\t:")}\n`;
  }).join("");
}
