// Turns the one table of capabilities into the name arrays, the types and the reference page.
// With --check it writes nothing, and fails if a file is out of date.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, writeOrCheck } from "./generated-files.ts";

interface Row {
  kind: string;
  name: string;
  /** Empty for an extended capability, which has no place in the compiled arrays. */
  longName: string;
  termcap: string;
  /** The body of a tuple type, or `*` where the parameters are not fixed. */
  parameters: string;
  meaning: string;
}

const TABLE = "packages/terminfo-db/capabilities.tsv";
const NOTICE = `Generated from ${TABLE} by scripts/generate-capabilities.ts.`;
const KINDS = [
  { kind: "flag", prefix: "bool", title: "Flag" },
  { kind: "number", prefix: "num", title: "Number" },
  { kind: "string", prefix: "str", title: "String" },
];

function readRows(): Row[] {
  const lines = readFileSync(join(ROOT, TABLE), "utf8").split("\n").slice(1).filter(Boolean);
  return lines.map((line) => {
    const [kind = "", name = "", longName = "", termcap = "", parameters = "", meaning = ""] =
      line.split("\t");
    return { kind, name, longName, termcap, parameters, meaning };
  });
}

function nameArrays(rows: Row[]): string {
  const columns = [
    ["names", "name", "short names"],
    ["codes", "termcap", "termcap codes"],
    ["fnames", "longName", "long names"],
  ] as const;
  const arrays = KINDS.flatMap(({ kind, prefix }) =>
    columns.map(([suffix, column, what]) => {
      const names = rows.filter((row) => row.kind === kind && row.longName).map((row) => row[column]);
      return (
        `/** The ${what} of the standard ${kind}s, in compiled order. */\n` +
        `export const ${prefix}${suffix}: readonly string[] = /* @__PURE__ */ "${names.join(" ")}".split(" ");\n`
      );
    }),
  );
  return `// ${NOTICE}\n\n${arrays.join("")}`;
}

function typeOf(row: Row): string {
  if (row.kind !== "string") return row.kind === "flag" ? "boolean" : "number";
  return row.parameters === "" || row.parameters === "*" ? "string" : `Format<[${row.parameters}]>`;
}

/** `entry.caps` has `false` for every standard flag, but cannot list the extended ones that an entry lacks. */
function isUnlisted(row: Row): boolean {
  return row.kind === "flag" && row.longName === "";
}

function types(rows: Row[]): string {
  const interfaces = KINDS.map(({ kind, title }) => {
    const members = rows
      .filter((row) => row.kind === kind)
      .flatMap((row) =>
        [...new Set([row.name, row.longName || row.name])].map(
          (name) => `  /** ${row.meaning} */\n  ${name}${isUnlisted(row) ? "?" : ""}: ${typeOf(row)};\n`,
        ),
      );
    return `/** The known ${kind}s, by short and by long name. */\nexport interface ${title}Capabilities {\n${members.join("")}}\n`;
  });
  return `// ${NOTICE}\nimport type { Format } from "../capability.ts";\n\n${interfaces.join("\n")}`;
}

function referencePage(rows: Row[]): string {
  const code = (text: string): string => (text ? `\`${text}\`` : "");
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`;
  const sections = KINDS.map(({ kind, title }) => {
    const width = kind === "string" ? 5 : 4;
    const head = ["name", "long name", "termcap", "meaning", "parameters"].slice(0, width);
    const body = rows
      .filter((row) => row.kind === kind)
      .map((row) => {
        const parameters = row.parameters === "*" ? "any" : code(row.parameters);
        return [code(row.name), code(row.longName), code(row.termcap), row.meaning, parameters].slice(
          0,
          width,
        );
      });
    return `## ${title}s\n\n${[head, head.map(() => "---"), ...body].map(line).join("")}`;
  });
  const introduction =
    "`entry.flag`, `entry.number` and `entry.string` take a short or a long name. Rows with no long name are\n" +
    "well-known extended capabilities; an entry may define others, and they are read the same way.";
  return `<!-- ${NOTICE} -->\n\n# Capabilities\n\n${introduction}\n\n${sections.join("\n")}`;
}

const rows = readRows();
writeOrCheck({
  "packages/terminfo-db/src/generated/names.ts": nameArrays(rows),
  "packages/terminfo-db/src/generated/types.ts": types(rows),
  "docs/capabilities.md": referencePage(rows),
});
