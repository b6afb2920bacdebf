import { isDeepStrictEqual } from "node:util";
import {
  type Entry,
  type Finding,
  isTerminalName,
  loadEntry,
  localeOf,
  traceEntry,
} from "@tinfo/terminfo-db";
import { askForReport, REPORT_FLAGS } from "../../ask-terminal.ts";
import { type Command, type Flags, UsageError } from "../../command.ts";
import { type Io, oneLine, print } from "../../io.ts";
import { describeOrigin, describeStandIn } from "../../origin.ts";
import { isWindows } from "../../platform.ts";
import { isInline, searchIn } from "../../search.ts";
import { describeAnswers } from "./answers.ts";
import type { Examination } from "./examination.ts";
import { absence, findProblems } from "./problems.ts";
import { spell } from "./remedy.ts";

const WIDEST_LOCATION = 60;

export const command: Command = {
  synopsis: "[--no-probe] [--timeout MS] [NAME]",
  flags: REPORT_FLAGS,
  async run(operands: string[], flags: Flags, io: Io): Promise<number> {
    if (operands.length > 1) throw new UsageError("too many arguments. Pass at most one terminal name.");
    const { env } = io;
    const name = operands[0] ?? env.TERM ?? "";
    const findings = isTerminalName(name) ? traceEntry(name, searchIn(env)) : [];
    // A damaged file would make the search fail, so the stand-in then comes from the built-in entries.
    const searchPath = findings.some((finding) => finding.error) ? [] : undefined;
    const entry =
      findings.find((finding) => finding.entry)?.entry ??
      loadEntry(isTerminalName(name) ? name : "", { ...searchIn(env), searchPath, fallback: true });
    const answers = name === (env.TERM ?? "") ? await askForReport(entry, flags, io) : undefined;
    const examination = { env, name, findings, entry, answers };
    const problems = findProblems(examination);
    const verdict = problems.flatMap(({ fault, remedy }) => [
      `- ${fault}`,
      ...spell(remedy, env).map((line) => `    ${line}`),
    ]);
    const sections = {
      Environment: environment(examination),
      Search: search(examination),
      Entry: [
        `${entry.name} (${entry.description})`,
        describeOrigin(entry.origin),
        describeStandIn(entry.origin) ?? [],
      ].flat(),
      Terminal: describeAnswers(answers),
      Problems: verdict.length > 0 ? verdict : ["None found."],
    };
    const report = Object.entries(sections)
      .filter(([, lines]) => lines.length > 0)
      .map(([title, lines]) => `${title}\n${lines.map((line) => `  ${oneLine(line)}\n`).join("")}`);
    print(io.stdout, report.join("\n"));
    return problems.length > 0 ? 1 : 0;
  },
};

function environment({ env }: Examination): string[] {
  const always = ["TERM", "COLORTERM", ...(isWindows(env) ? [] : [localeOf({ env }).variable ?? "LANG"])];
  const ifSet = [
    "TERMINFO",
    "TERMINFO_DIRS",
    "NO_COLOR",
    "NODE_DISABLE_COLORS",
    "FORCE_COLOR",
    "NCURSES_NO_PADDING",
  ].filter((variable) => env[variable]);
  return columns([...always, ...ifSet].map((variable) => [variable, shorten(env[variable] || "(not set)")]));
}

function search({ findings, entry }: Examination): string[] {
  return columns(findings.map((finding) => [finding.location, holding(finding, entry)]));
}

function holding({ location, exists, entry, error }: Finding, winner: Entry): string {
  if (error) return "cannot be read";
  if (!entry) return exists ? "has no entry with this name" : absence(location);
  if (entry === winner) return "has the entry that is used";
  const isSame = isDeepStrictEqual(entry.capabilities(), winner.capabilities());
  return `has ${isSame ? "the same" : "a different"} entry, which is shadowed by an earlier one`;
}

/** An inline entry is thousands of characters long. */
function shorten(value: string): string {
  return isInline(value) ? `${value.slice(0, 4)}...` : value;
}

function columns(rows: [string, string][]): string[] {
  const width = Math.min(WIDEST_LOCATION, Math.max(...rows.map(([label]) => label.length)));
  return rows.map(([label, text]) => `${label.padEnd(width)}  ${text}`);
}
