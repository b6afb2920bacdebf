// What the mutations start from. All are byte strings.
import { type Entry, encodeDatabase, encodeEntry, listEntries } from "@tinfo/terminfo-db";
import { formatEntry } from "@tinfo/terminfo-source";

type Pair = [key: string, value: string];
type BerkeleyWriter = (pairs: Pair[], layout: object) => Uint8Array;

/** The unit tests' writers of hashed files, which have no types of their own. */
const files: {
  pairsOf(names: string, values: object): Pair[];
  berkeley: BerkeleyWriter;
  berkeley185: BerkeleyWriter;
  cdb(records: Pair[], slots: number): Uint8Array;
  cdbEntry(name: string, parts: object): Pair;
  cdbAlias(name: string, target: number): Pair;
  integer(size: number, value: number): string;
  text(content: string): string;
} = await import(import.meta.resolve("../../packages/terminfo-db/test/hashed-files.ts"));

const ENTRIES: Entry[] = listEntries({ searchPath: [] });

const bytesOf = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1");

function strings(keeps: (value: string, name: string) => boolean): string[] {
  const all = ENTRIES.flatMap((entry) => entry.capabilities());
  return [
    ...new Set(
      all.flatMap(({ name, value }) => (typeof value === "string" && keeps(value, name) ? value : [])),
    ),
  ];
}

export const compiled = (): string[] => ENTRIES.map((entry) => bytesOf(encodeEntry(entry)));

export const inline = (): string[] =>
  ENTRIES.flatMap((entry) => {
    const bytes = Buffer.from(encodeEntry(entry));
    return [`hex:${bytes.toString("hex")}`, `b64:${bytes.toString("base64url")}`];
  });

const PAIRS = [
  ...files.pairsOf("one|uno|first", { am: true, cols: 80, bel: "\x07" }),
  ...files.pairsOf(`long|${"l".repeat(200)}|of several pages`, { is1: "0123456789".repeat(150), Xs: "x" }),
];
const LAYOUTS = [true, false].map((littleEndian) => ({ littleEndian, pageSize: 512 }));

export const berkeley = (): string[] =>
  [...LAYOUTS.map((layout) => files.berkeley(PAIRS, layout)), encodeDatabase(ENTRIES.slice(0, 3))].map(
    bytesOf,
  );

export const berkeley185 = (): string[] =>
  [...LAYOUTS, { pageSize: 64 }].map((layout) => bytesOf(files.berkeley185(PAIRS, layout)));

export function netbsd(): string[] {
  const { cdb, cdbAlias, cdbEntry, integer, text } = files;
  const sections = (numberSize: number): string[][] => [
    [integer(2, 1) + integer(1, 1)],
    [integer(2, 0) + integer(numberSize, 80)],
    [integer(2, 1) + text("\x07")],
    [`${text("Xf")}f\x01`, `${text("Xn")}n${integer(numberSize, 7)}`, `${text("Xs")}s${text("x")}`],
  ];
  const records = [
    cdbEntry("one", { aliases: "uno", sections: sections(2) }),
    cdbAlias("uno", 0),
    cdbEntry("long,v3", { type: 3, sections: sections(4) }),
  ];
  return [31, 251, 300].map((slots) => bytesOf(cdb(records, slots)));
}

export const terminfoSource = (): string[] => [
  ...ENTRIES.filter((_, index) => index % 6 === 0).map((entry) => formatEntry(entry)),
  "# a comment\na|first,\n\tam, cols#0x50, it#010, .bel=^G, kbs=\\177\\0\\s\\^\\,, Xs@, use=b, use=vt100,\nb|c|second,\n\tXs=\\E[%p1%{65}%d$<2*/>, lines@, use=d,\nd,\n\tuse=dumb,\n",
  Buffer.from("\ufeff# é\r\na|b,\r\n  am, cols#80,\r\n", "utf16le").toString("latin1"),
];

export const termcapSource = (): string[] => [
  "# a comment\nd0|a|first:\\\n\t:am:bs:co#80:li#24:cl=50\\E[H\\E[J:cm=5*\\E[%i%d;%dH:\\\n\t:so=\\E[7m:ku@:tc=b:\nb|second:ch=%r%+ %>xy%2%3%.%n%B%D:dC#9:ko=do,ho:ta=^I:is=\\072\\200:tc=vt100:\n",
];

export const formats = (): string[] => strings((value) => value.includes("%"));

export const padded = (): string[] => [...strings((value) => value.includes("$<")), "a$<1.5**/>b$<.2>$$<3>"];

export const termcapMotions = (): string[] => [
  "\x1b[%i%d;%dH",
  "\x1b=%+ %+ ",
  "%r%2%3%.%>xy%n%B%D%%",
  ...formats(),
];

export const printfFormats = (): string[] => [
  "%d %5i %-8u %#o %#x %X %% %c",
  "%+010.3f %e %G %a %.0f %#g",
  "%*d %-*.*s %lld %hhu %zu %Lf",
  "%2$s %1$*3$.*4$d %'d % d",
];

export const keys = (): string[] => [
  strings((_, name) => name.startsWith("k")).join(""),
  "\x1b[<0;12;5M\x1b[<64;1;1m\x1b[M !!\x1b[97;5u\x1b[27;5;13~\x1b\x1b[A\x1bOP\x1ba",
  Buffer.from("a\x1b[200~pasted\r\né\x1b[201~漢👍🏽\x1b").toString("latin1"),
];

export const text = (): string[] =>
  ["a\tb\nc\bd\r\x1b[31m$<5>", "漢字e\u0301👨‍👩‍👧🇯🇵❤️\u200b\u202e", "\u0301\u0301ｱ각ก้ำक्षि\u00ad\u0085"].map(
    (sample) => Buffer.from(sample).toString("latin1"),
  );

export const replies = (): string[] => [
  "\x1bP>|kitty(0.26.5)\x1b\\\x1b[>1;4000;26c\x1b]11;rgb:3030/3434/4646\x07\x1b[1;2R\x1b[?62;c",
  "\x1b[?2026;2$y\x1b[?0u\x1bP1$r0;4:3m\x1b\\\x1bP1+r436f=323536;616d\x1b\\\x1b_Gi=31;OK\x1b\\",
  "\x1b[97:65:97;2:1;65u\x1b[57414u\x1b[1;5:3A\x1b[I\x1b[?997;1n\x1b[48;30;100;0;0t\x1b[[A\x1b[8^\x1b]a",
  "\x9b?62c\x90>|a\x9c\xc2\x9d11;rgb:0/0/0\xc2\x9c\x8fP",
];
