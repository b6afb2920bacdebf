// printw's formatting against the printf of glibc.
import { sprintf } from "../../packages/curses/src/printf/sprintf.ts";
import { ask, compileC } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import type { Report, Tally } from "../harness/tally.ts";

interface Case {
  /** The C type of the value: int, long, double or string. */
  type: "i" | "l" | "d" | "s";
  format: string;
  stars: number[];
  value: number | bigint | string;
}

const EDGES = [
  0, -0, 0.5, 1.5, 2.5, 0.125, 0.375, 1.005, 9.5, 99.5, 999999.5, 0.0001, 0.00009999995, 1e21, 1e23,
];
const EXTREMES = [Number.MAX_VALUE, Number.MIN_VALUE, 2 ** -1022, 2 ** 53, Infinity, -Infinity, Number.NaN];

export default function printfSuite(report: Report): void {
  const oracle = compileC("oracles/printf.c", []);
  const random = new Random(1);
  const run = (label: string, count: number, make: (random: Random) => Case): void => {
    const cases = Array.from({ length: count }, () => make(random));
    compare(report.tally(label), oracle, cases);
  };
  run("integers", 60_000, integerCase);
  run("floats", 150_000, floatCase);
  run("strings and characters", 10_000, textCase);
  run("numbered arguments", 10_000, numberedCase);
  run("floats to 1,100 places", 1000, () => {
    return { type: "d", format: `%.1100${random.pick([..."feg"])}`, stars: [], value: anyDouble(random) };
  });
}

function compare(tally: Tally, oracle: string, cases: Case[]): void {
  const answers = askGlibc(oracle, cases);
  cases.forEach((item, index) => {
    const { format, stars, value } = item;
    const subject = `${format} of ${[...stars, value].join(", ")}`;
    const ours = sprintf(format, [...stars, value]);
    const theirs = answers[index] ?? "";
    if (ours !== theirs && /#.*g/i.test(format) && /1\.e/i.test(theirs)) {
      const reason = "glibc drops the zeros that C requires of %#g when rounding carries into an exponent";
      tally.except(reason, subject, ours, askGlibc(oracle, [inStyleE(item)])[0]);
    } else tally.equal(subject, ours, theirs);
  });
}

function askGlibc(oracle: string, cases: Case[]): string[] {
  const questions = cases.map(({ type, format, stars: [first = 0, second = 0], value }) => {
    return `${[type, format, first, second, type === "d" ? bitsOf(Number(value)) : value].join("\t")}\n`;
  });
  return ask(oracle, [], questions.join("")).split("\n");
}

/** By C, a %#g that has an exponent is %#e with a precision of one less. */
function inStyleE(item: Case): Case {
  const format = item.format.replace(/(?:\.(\*|\d*))?(l?)(g)/i, (_, written = "6", length, letter) => {
    const given = written === "*" ? (item.stars.at(-1) as number) : Number(written);
    return `.${given < 0 ? 5 : Math.max(given - 1, 0)}${length}${letter === "g" ? "e" : "E"}`;
  });
  return { ...item, format };
}

/** A directive with random flags, width and precision, and the arguments for its stars. */
function directive(random: Random, ending: string): { format: string; stars: number[] } {
  const flags = [..."-+ #0'"].filter(() => random.chance(0.2)).join("");
  const width = random.pick(["", "", "*", `${1 + random.below(30)}`]);
  const precision = random.pick(["", "", ".", ".*", `.${random.below(4)}`, `.${random.below(25)}`]);
  const format = `[%${flags}${width}${precision}${ending}]`;
  return { format, stars: [...format.matchAll(/\*/g)].map(() => random.below(40) - 15) };
}

function integerCase(random: Random): Case {
  const length = random.pick(["", "", "hh", "h", "l", "ll", "j", "z", "t", "q"]);
  const isLong = /^[ljztq]/.test(length);
  const value = BigInt.asIntN(1 + random.below(isLong ? 64 : 32), anyBits(random));
  const isExact = Number.isSafeInteger(Number(value));
  return {
    type: isLong ? "l" : "i",
    ...directive(random, length + random.pick([..."diuoxXbB"])),
    value: isExact && random.chance(0.7) ? Number(value) : value,
  };
}

function floatCase(random: Random): Case {
  const conversion = random.pick([..."fFeEgGaA"]);
  // The digits of %La depend on the processor's long double.
  const length = random.pick(/a/i.test(conversion) ? ["", "l"] : ["", "", "l", "L"]);
  const value = random.pick([
    () => random.pick([...EDGES, ...EXTREMES]),
    () => anyDouble(random),
    // Exact ties, near ties, and the neighbours of powers of ten.
    () => (random.below(200_000) - 100_000) / 2 ** random.below(12),
    () => (random.below(200_000) - 100_000) / 10 ** random.below(9),
    () => Number(`1e${random.below(60) - 30}`) * (1 + (random.below(5) - 2) * Number.EPSILON),
  ])();
  return { type: "d", ...directive(random, length + conversion), value };
}

function textCase(random: Random): Case {
  if (random.chance(0.3)) return { type: "i", ...directive(random, "c"), value: 32 + random.below(95) };
  return { type: "s", ...directive(random, "s"), value: "100% of $<5> a text".slice(random.below(20)) };
}

function numberedCase(random: Random): Case {
  const [width, precision] = random.pick(["12", "21"]);
  const format = `%3$*${width}$.*${precision}$${random.pick([..."feg"])} %2$d%% %1$#x %3$g`;
  const stars = [random.below(40) - 15, random.below(40) - 15];
  return { type: "d", format, stars, value: random.below(1e6) / 64 };
}

function anyBits(random: Random): bigint {
  return (BigInt(random.below(2 ** 32)) << 32n) | BigInt(random.below(2 ** 32));
}

function anyDouble(random: Random): number {
  const [value = 0] = new Float64Array(BigUint64Array.of(anyBits(random)).buffer);
  // JavaScript cannot see the sign of a NaN.
  return Number.isNaN(value) ? 0 : value;
}

function bitsOf(value: number): string {
  return (new BigUint64Array(Float64Array.of(value).buffer)[0] ?? 0n).toString(16);
}
