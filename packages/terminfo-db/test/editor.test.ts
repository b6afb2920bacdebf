// What an editor shows for the names of capabilities, asked of TypeScript's language service.
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const SLIPS = [
  'entry.string("colors");',
  'entry.string("am");',
  'entry.string("max_colors");',
  'entry.number("cup");',
  'entry.number("XT");',
  'entry.flag("cols");',
  'entry.flag("Smulx");',
  'tigetstr("colors");',
  'tigetnum("am");',
  'tigetflag("cup");',
];
const SOUND = [
  'entry.flag("am"); entry.number("colors"); entry.number("lines"); entry.string("cursor_address");',
  'tigetflag("am"); tigetnum("cols"); tigetstr("cup");',
  'entry.flag("Unknown"); entry.flag("RGB"); entry.number("RGB"); entry.string("RGB");',
  'entry.string("colors" as string); entry.string("colors" as any); entry.flag("am" as "am" | "cols");',
  "const generic = <Name extends string>(name: Name) => entry.string(name);",
  'const cup: Format<[number, number]> | undefined = entry.string("cup");',
  'const fake: Pick<Entry, "flag" | "number"> = { flag: (name) => name === "am", number: (name) => name.length };',
  'const name: Parameters<Entry["flag"]>[0] = "am"; ["am", "bw"].map(tigetflag); entry.flag.bind(entry)("am");',
  'entry.number("");',
];
const PROGRAM = [
  'import { type Entry, type Format, tigetflag, tigetnum, tigetstr } from "../src/index.ts";',
  "declare const entry: Entry;",
  ...SLIPS,
  ...SOUND,
].join("\n");

const file = join(import.meta.dirname, "program.ts").replaceAll("\\", "/");
const readFile = (path: string) => (path === file ? PROGRAM : ts.sys.readFile(path));
const service = ts.createLanguageService({
  getScriptFileNames: () => [file],
  getScriptVersion: () => "1",
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ""),
  getCurrentDirectory: () => import.meta.dirname,
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts"],
    types: [],
    allowImportingTsExtensions: true,
    noEmit: true,
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  fileExists: ts.sys.fileExists,
  readFile,
});

test("a known name of the wrong kind is struck out, and nothing else is", () => {
  const struck = service.getSuggestionDiagnostics(file).filter(({ reportsDeprecated }) => reportsDeprecated);
  const lines = struck.map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line);
  expect(lines.map((line) => PROGRAM.split("\n")[line])).toEqual(SLIPS);
});

test("the program still builds", () => {
  expect(service.getSemanticDiagnostics(file).map(({ messageText }) => messageText)).toEqual([]);
});

test("only names of the right kind complete", () => {
  const { entries } = service.getCompletionsAtPosition(file, PROGRAM.indexOf('""') + 1, {})!;
  const names = entries.map(({ name }) => name);
  expect(names).toContain("colors");
  expect(names).not.toContain("cup");
});
