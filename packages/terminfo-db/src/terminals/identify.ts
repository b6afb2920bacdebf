// Finds a terminal's row in the table, and works out what holds for its version.
import type { Entry } from "../entry.ts";
import { checkObject } from "../errors.ts";
import type { Environment } from "../host.ts";
import { type Request, type Row, TERMINALS } from "./table.ts";

export interface Clues {
  /** Its name is taken for TERM. */
  readonly entry?: Entry | undefined;
  readonly env?: Environment | undefined;
  /** What the terminal has replied to DA1, DA2 and XTVERSION. With these, `env` counts for nothing. */
  readonly replies?:
    | {
        readonly da1: readonly number[];
        readonly da2?: readonly number[] | undefined;
        readonly xtversion?: string | undefined;
      }
    | undefined;
}

/** What is known of a terminal from its name. */
export interface TerminalProfile {
  readonly name: string | undefined;
  /** As its users know it, such as `0.43.1`. */
  readonly version: string | undefined;
  /** Capabilities that it is known to have (true) or to lack (false), such as `sitm` and `RGB`. */
  readonly features: Readonly<Record<string, boolean>>;
  /** Whether it may be sent DA1 and DA2. */
  readonly mayBeProbed: boolean;
  /** What else it may be sent. This is empty until it has replied to those. */
  readonly requests: readonly Request[];
  /** False if COLORTERM can only have been inherited from another terminal. */
  readonly trustsColorterm: boolean;
  /** Whether it shows a link, or swallows one whole. */
  readonly takesLinks: boolean;
  /** Whether cursor shape 0 is a blinking block, and not the user's own. */
  readonly forgetsCursorShape: boolean;
}

interface Match {
  readonly row: Row;
  readonly version?: string | undefined;
}

/** What all kinds of terminal set TERM to. */
const VAGUE_TERM = /^(xterm(-color)?)?$/;
const NAME_AND_VERSION = /^([A-Za-z][\w.+-]{0,31})(?:[ (]([\w.+~ -]{0,48})\)?)?$/;

/** Recognises a terminal by TERM and its variables, or by its replies. One that is not known gets safe defaults. */
export function identifyTerminal(clues: Clues): TerminalProfile {
  checkObject(clues, "identifyTerminal takes an object, such as { entry, env }.");
  const { entry, env = {}, replies } = clues;
  const terms = termsOf(entry);
  const { row, version } = replies ? matchReplies(replies, terms) : matchEnvironment(terms, env);
  const reaches = (least: string): boolean => version !== undefined && isAtLeast(version, least);
  const features: Record<string, boolean> = {};
  for (const name of row.has?.split(" ") ?? []) features[name] = true;
  for (const [name, first] of Object.entries(row.since ?? {})) if (reaches(first)) features[name] = true;
  if (!(row.lacksBefore && reaches(row.lacksBefore)))
    for (const name of row.lacks?.split(" ") ?? []) features[name] = false;
  return {
    name: row.name,
    version,
    features,
    mayBeProbed: replies !== undefined || !row.skipsProbe,
    requests: replies ? [...(row.requests ?? [])] : [],
    trustsColorterm: row.colorterm === undefined || (row.colorterm !== false && reaches(row.colorterm)),
    takesLinks: row.takesLinks === true,
    forgetsCursorShape: row.forgetsCursorShape === true,
  };
}

/** The row that a variable marks, where TERM leaves room for that. */
export function rowMarkedBy(env: Environment, term: string): Row | undefined {
  const isMarked = (marks: Row["env"] = {}): boolean =>
    Object.entries(marks).some(([variable, pattern]) => env[variable] && pattern.test(env[variable]));
  return TERMINALS.find((row) => isMarked(row.env) && (row.envUnder ?? VAGUE_TERM).test(term));
}

/** TERM, and then the name of the entry that stands in for it. `dumb` stands in where there is nothing to go by. */
function termsOf(entry: Entry | undefined): string[] {
  const asked = entry?.origin.standsInFor;
  const own = !entry || (asked !== undefined && entry.name === "dumb") ? "" : entry.name;
  return (asked ? [asked, own] : [own]).map((name) =>
    name.replace(/(-(\d+color|direct\d*|extra|new))+$/, ""),
  );
}

function matchEnvironment(terms: readonly string[], env: Environment): Match {
  for (const term of terms) {
    const marked = rowMarkedBy(env, term);
    if (marked) return { row: marked, version: marked.versionVariable && env[marked.versionVariable] };
    const row = TERMINALS.find((row) => row.term?.test(term));
    if (row) return { row };
  }
  return { row: {} };
}

/** TERM may lie, so it only chooses between terminals that reply alike. */
function matchReplies(replies: NonNullable<Clues["replies"]>, terms: readonly string[]): Match {
  const [, name, version] = NAME_AND_VERSION.exec(replies.xtversion ?? "") ?? [];
  if (name) {
    // A terminal that tells its name is recent enough to skip most of what it does not know.
    const unlisted: Row = { name, requests: ["colors", "modes", "strings", "styles", "guardedKeyboard"] };
    return withVersion(TERMINALS.find((row) => row.name === name) ?? unlisted, version);
  }
  const signature = `${replies.da2?.join(";") ?? ""} ${replies.da1.join(";")}`;
  const rows = TERMINALS.filter((row) => row.signature?.test(signature));
  const row = rows.find(({ term }) => terms.some((name) => term?.test(name))) ?? rows[0];
  if (!row) return { row: { requests: ["version", "colors"] } };
  return withVersion(row, row.signature?.exec(signature)?.[1]);
}

function withVersion(row: Row, spelt: string | undefined): Match {
  if (!row.packsVersion || !/^\d{1,8}$/.test(spelt ?? "")) return { row, version: spelt || undefined };
  const number = Number(spelt);
  return { row, version: [number / 10_000, (number / 100) % 100, number % 100].map(Math.floor).join(".") };
}

function isAtLeast(version: string, least: string): boolean {
  const numbers = (text: string): number[] => (text.match(/\d+/g) ?? []).map(Number);
  const own = numbers(version);
  const differences = numbers(least).map((number, index) => (own[index] ?? 0) - number);
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}
