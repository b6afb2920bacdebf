// ncurses' tic, infocmp, toe and captoinfo, and what is needed to set ours beside them.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { join, relative } from "node:path";
import { CLEAN_ENV, installedNames, scratchFolder } from "../harness/oracle.ts";
import type { Tally } from "../harness/tally.ts";
import { type Outcome, tinfo } from "../harness/tinfo.ts";

export const BIN: string = join(import.meta.dirname, "../../packages/cli/dist/bin.js");

export interface Setting {
  /** A byte string. */
  readonly input?: string;
  readonly env?: Record<string, string>;
}

let home: string | undefined;

/** Where ncurses' tic cannot write to its -o, it falls back on HOME, which is therefore a scratch folder. */
function environment({ env }: Setting): Record<string, string> {
  home ??= scratchFolder();
  return { ...CLEAN_ENV, HOME: home, ...env };
}

export function theirs([program = "", ...args]: string[], setting: Setting = {}): Outcome {
  const { status, stdout, stderr } = spawnSync(program, args, {
    input: Buffer.from(setting.input ?? "", "latin1"),
    env: environment(setting),
    encoding: "latin1",
    maxBuffer: 1 << 29,
    // ncurses' tic can loop for ever, as it does on a cycle of use=.
    timeout: 120_000,
  });
  return { status: status ?? -1, stdout, stderr };
}

export function ours(command: string[], setting: Setting = {}): Promise<Outcome> {
  return tinfo(command, { env: environment(setting), stdin: [Buffer.from(setting.input ?? "", "latin1")] });
}

/** The exit code and standard output of many commands. One shell runs them, since Node is slow to start a process. */
export function theirOutputs(commands: string[][], setting: Setting = {}): Omit<Outcome, "stderr">[] {
  const word = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
  const input = `printf %s ${word(setting.input ?? "")} | `;
  const lines = commands.map(
    (command) => `${setting.input ? input : "</dev/null "}${command.map(word).join(" ")}`,
  );
  const script = lines.map((line) => `${line}; printf '\\0%s\\0' $?\n`).join("");
  const pieces = theirs(["sh"], { ...setting, input: script }).stdout.split("\0");
  return commands.map((_, index) => ({
    stdout: pieces[2 * index] ?? "",
    status: Number(pieces[2 * index + 1]),
  }));
}

/** Compares the exit code and standard output of each command line. */
export async function compareOutputs(
  tally: Tally,
  commands: string[][],
  setting: Setting = {},
): Promise<void> {
  for (const [index, expected] of theirOutputs(commands, setting).entries()) {
    const command = commands[index] as string[];
    const { status, stdout } = await ours(command, setting);
    compareText(tally, command.join(" "), `${status}\n${stdout}`, `${expected.status}\n${expected.stdout}`);
  }
}

/** Shows only the first line that differs. */
export function compareText(tally: Tally, subject: string, actual: string, expected: string): void {
  const [left, right] = [actual.split("\n"), expected.split("\n")];
  const at = (left.length > right.length ? left : right).findIndex(
    (_, index) => left[index] !== right[index],
  );
  tally.equal(`${subject}, line ${at + 1}`, left[at], right[at]);
}

/** Each file of a tree as a byte string, and each link as `-> TARGET`. */
export function readTree(root: string): Map<string, string> {
  const tree = new Map<string, string>();
  for (const item of readdirSync(root, { recursive: true, withFileTypes: true })) {
    const path = join(item.parentPath, item.name);
    if (item.isDirectory()) continue;
    tree.set(
      relative(root, path),
      item.isSymbolicLink() ? `-> ${readlinkSync(path)}` : readFileSync(path, "latin1"),
    );
  }
  return tree;
}

/** Runs a tic, ours or theirs, into a new folder. */
export async function compileWith(
  run: typeof ours | typeof theirs,
  flags: string[],
  input: string,
): Promise<Outcome & { root: string; tree: Map<string, string> }> {
  const root = scratchFolder();
  const outcome = await run(["tic", ...flags, "-o", root, "-"], { input });
  return { ...outcome, root, tree: readTree(root) };
}

export function compareTrees(tally: Tally, actual: Map<string, string>, expected: Map<string, string>): void {
  for (const path of new Set([...expected.keys(), ...actual.keys()])) {
    tally.check(`${path} differs`, actual.get(path) === expected.get(path));
  }
}

/** What ncurses' infocmp prints for all the installed entries. */
export function installedSource(...flags: string[]): string {
  const outputs = theirOutputs(installedNames().map((name) => ["infocmp", ...flags, name]));
  if (outputs.some(({ status }) => status !== 0)) throw new Error("ncurses' infocmp failed.");
  return outputs.map(({ stdout }) => stdout).join("");
}
