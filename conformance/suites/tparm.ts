// tparm beside ncurses: every installed string that has a % in it, then seeded random formats.
import { type Argument, compile, TparmError, tparm } from "@tinfo/tparm";
import { ask, compileC, fromHex, installedNames, toHex } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";

/** Formats that are expanded in turn, `rounds` times, with one set of static variables. */
interface Group {
  readonly label: string;
  readonly formats: readonly string[];
  readonly rounds: number;
}

const RANDOM_GROUPS = 15_000;

const EDGES = [0, 1, 7, 8, 15, 16, 95, 96, 127, 128, 224, 255, 256, 1000, 65_535, 0xff_ffff, -1, -256];
const EXTREMES = [2 ** 31 - 1, -(2 ** 31), 2 ** 31, 2 ** 32 + 5];
const TEXTS = ["", "a", "hello, world", "%d$<5>", "é", "日本語", "🙂", "\x1b[m", "x".repeat(300)];

export default function suite(report: Report): void {
  const oracle = compileC("oracles/tparm.c", ["tinfo"]);
  const run = (label: string, groups: Group[]): void => compare(oracle, groups, report.tally(label));

  const entries = installedStrings(oracle);
  const all = entries.flatMap((entry) => entry.formats);
  const distinct = [...new Set(all)];
  report.note(
    `${entries.length} entries have ${all.length} strings with a %, ${distinct.length} of them distinct`,
  );
  run("each entry's strings, sharing its static variables", entries);
  run(
    "each distinct string under 100 sets of arguments",
    distinct.map((format) => ({ label: "installed", formats: [format], rounds: 100 })),
  );
  run("every printf conversion", printfGroups());
  const overflow = tparm<string>("%p1%p2%/%d %p1%p2%m%d", -(2 ** 31), -1);
  report
    .tally("the division that kills ncurses wraps")
    .equal("quotient and remainder", overflow, "-2147483648 0");
  for (const [label, generate] of Object.entries(GENERATORS)) {
    const random = new Random(label);
    const groups = Array.from({ length: RANDOM_GROUPS }, () => ({
      label: "random",
      formats: [generate(random), generate(random)],
      rounds: 2,
    }));
    run(label, groups);
  }
}

function askAll(oracle: string, questions: string[]): string[] {
  return ask(oracle, [], `${questions.join("\n")}\n`).split("\n", questions.length);
}

function installedStrings(oracle: string): Group[] {
  const names = installedNames();
  const answers = askAll(
    oracle,
    names.map((name) => `strings ${name}`),
  );
  return names.map((label, index) => {
    const answer = answers[index] ?? "";
    // setupterm refuses generic entries. That loses nothing, so long as they have no formats.
    if (answer === "refused" && ask("infocmp", ["-x", label]).includes("%")) {
      throw new Error(`ncurses did not load ${label}, which has formats.`);
    }
    const formats = [...answer.matchAll(/=x(\w*)/g)].map(([, hex = ""]) => fromHex(hex));
    return { label, formats, rounds: 4 };
  });
}

function compare(oracle: string, groups: Group[], tally: Tally): void {
  // ncurses says which parameters are strings: a wrong guess would crash it, and ours is under test.
  const distinct = [...new Set(groups.flatMap((group) => group.formats))];
  const kindAnswers = askAll(
    oracle,
    distinct.map((format) => `kinds x${toHex(format)}`),
  );
  const kinds = new Map(distinct.map((format, index) => [format, kindAnswers[index] ?? ""]));

  const plans = groups.map(({ label, formats, rounds }) => {
    const random = new Random(`${label} ${formats}`);
    const calls = Array.from({ length: rounds }, () => formats)
      .flat()
      .map((format) => ({ format, args: randomArguments(kinds.get(format) ?? "", random) }));
    return { label, calls };
  });
  const answers = askAll(
    oracle,
    plans.flatMap(({ calls }) => [
      "reset",
      ...calls.map(({ format, args }) => `expand x${toHex(format)} ${args.map(forOracle).join(" ")}`),
    ]),
  ).values();

  for (const [index, { label, calls }] of plans.entries()) {
    answers.next();
    const expand = index % 2 ? throughTparm() : throughCompile();
    // After a call that only one side finished, the static variables may differ.
    let hasDiverged = false;
    for (const { format, args } of calls) {
      const answer = answers.next().value ?? "";
      const subject = `${label} ${JSON.stringify([format, ...args])}`;
      try {
        const actual = expand(format, args);
        if (answer === "trap") tally.skip("ncurses dies of SIGFPE on -2147483648 / -1");
        else if (hasDiverged)
          tally.skip("an earlier call, which only one side finished, may have set static variables");
        else tally.equal(subject, actual, answer ? fromHex(answer.slice(1)) : null);
      } catch (error) {
        const code = error instanceof TparmError && error.code;
        if (hasHugeWidth(format))
          tally.except(
            "we refuse a width above 10,000, which ncurses ignores",
            subject,
            code,
            "WIDTH_TOO_LARGE",
          );
        else tally.check(`${subject}: ${error}`, false);
        hasDiverged = true;
      }
      hasDiverged ||= answer === "trap";
    }
  }
}

type Expand = (format: string, args: Argument[]) => string;

function throughTparm(): Expand {
  tparm([..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((name) => `%{0}%P${name}`).join(""));
  return (format: string, args: Argument[]): string => tparm(format, ...args);
}

function throughCompile(): Expand {
  const staticVariables = new Int32Array(26);
  return (format: string, args: Argument[]): string => compile(format, { staticVariables })(...args);
}

function hasHugeWidth(format: string): boolean {
  return /%[-:# .\d]*([-:# ]*\d){5}/.test(format);
}

function forOracle(argument: Argument): string {
  return typeof argument === "string" ? `x${Buffer.from(argument).toString("hex")}` : `${Number(argument)}`;
}

function randomArguments(kinds: string, random: Random): Argument[] {
  const number = random.pick([
    (): Argument => random.chance(0.5),
    (): Argument => random.below(10),
    (): Argument => random.below(300),
    (): Argument => random.pick(EDGES),
    (): Argument => (random.chance(0.2) ? random.pick(EXTREMES) : random.below(2 ** 32) | 0),
  ]);
  const given = random.chance(0.1) ? kinds.slice(0, random.below(9)) : kinds;
  return [...given].map((kind) => (kind === "s" ? random.pick(TEXTS) : number()));
}

function printfGroups(): Group[] {
  const flagSets = [..."-# 0"].reduce((sets, flag) => sets.flatMap((set) => [set, set + flag]), [""]);
  const sizes = ["", "1", "2", "5", "14"].flatMap((width) =>
    ["", ".", ".0", ".1", ".3", ".12"].map((precision) => width + precision),
  );
  return flagSets.flatMap((flags) =>
    sizes.map((size) => ({
      label: "printf",
      formats: [..."doxXsc"].map((code) => `[%p1%:${flags}${size}${code}]`),
      rounds: 20,
    })),
  );
}

const GENERATORS: Record<string, (random: Random) => string> = {
  "random well-formed formats": (random: Random): string => statements(random, 3),
  "random sequences of codes": (random: Random): string => repeat(random, 16, () => anyCode(random)),
  "random termcap-style formats": (random: Random): string =>
    repeat(random, 10, () => anyCode(random)).replace(/%p[1-9]/g, "%d"),
  "random formats that overflow the stack": (random: Random): string =>
    repeat(random, 45, () => operand(random)) + repeat(random, 45, () => anyCode(random)),
  "random bytes": (random: Random): string =>
    repeat(random, 30, () => random.pick([..."%%%%%%%%%%%%%%ppPg'{}012?te;;idxXoscl:-+# .aA!~*/m=<\n\xe9"])),
};

function repeat(random: Random, most: number, make: () => string): string {
  return Array.from({ length: 1 + random.below(most) }, make).join("");
}

function variable(random: Random): string {
  return random.pick([..."abzABZ"]);
}

function operand(random: Random): string {
  return random.pick([
    `%p${1 + random.below(2)}`,
    `%p${1 + random.below(9)}`,
    `%{${Math.abs(random.pick(random.chance(0.9) ? EDGES : EXTREMES))}}`,
    `%'${String.fromCharCode(1 + random.below(255))}'`,
    `%g${variable(random)}`,
  ]);
}

function operator(random: Random): string {
  return `%${random.pick([..."+-*/m&|^=<>AO"])}`;
}

function conversion(random: Random): string {
  const modifiers = random.chance(0.6) ? "" : repeat(random, 4, () => random.pick([..."::-# 0012.3"]));
  return `%${modifiers}${random.pick([..."dddoxXsc"])}`;
}

function anyCode(random: Random): string {
  const other = `%${random.pick([..."?tte;;i!~l%", "p0", `P${variable(random)}`])}`;
  return random.pick([
    operand(random),
    operand(random),
    operator(random),
    conversion(random),
    other,
    other,
    ",",
  ]);
}

function expression(random: Random, depth: number): string {
  if (depth === 0 || random.chance(0.4)) return operand(random);
  if (random.chance(0.2)) return `${expression(random, depth - 1)}%${random.pick([..."!~l"])}`;
  return expression(random, depth - 1) + expression(random, depth - 1) + operator(random);
}

function statements(random: Random, depth: number): string {
  return repeat(random, 3, () => {
    if (depth > 0 && random.chance(0.3)) {
      const branches = repeat(
        random,
        3,
        () => `${expression(random, 2)}%t${statements(random, depth - 1)}%e`,
      );
      return `%?${random.chance(0.5) ? branches.slice(0, -2) : branches + statements(random, depth - 1)}%;`;
    }
    if (random.chance(0.3)) return random.pick(["\x1b[", ";", "e", "%%", "%i", "$<5>", "\x9b"]);
    return expression(random, 3) + (random.chance(0.25) ? `%P${variable(random)}` : conversion(random));
  });
}
