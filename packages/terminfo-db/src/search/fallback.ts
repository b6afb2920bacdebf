// Which entries can serve for a terminal that has none.
import { type Environment, isWindows } from "../host.ts";
import { rowMarkedBy } from "../terminals/identify.ts";
import { TERMINALS } from "../terminals/table.ts";

/** For terminals whose entry goes by another name, or ships only with the terminal, so that it is missing over SSH. */
function fallbacksFor(name: string): string[] {
  return TERMINALS.flatMap(({ fallbacks = {} }) => (Object.hasOwn(fallbacks, name) && fallbacks[name]) || []);
}

/** What a name's suffix promises, and the suffixes that keep the promise or come closest. */
function colorSuffixes(name: string): string[] {
  if (/[-.+]direct(?![a-z])/i.test(name)) return ["-direct", "-256color"];
  if (/256col|[-.+](256|truecolor|24bits?)(?![a-z\d])/i.test(name)) return ["-256color"];
  return /[-.+](16|88)color/i.test(name) ? ["-16color"] : [];
}

/** `a-b.c`, `a-b`, `a`: by convention each suffix narrows the terminal before it. */
function stems(name: string): string[] {
  const shorter = [...name.matchAll(/(?!^)[-.+]/g)].map(({ index }) => name.slice(0, index));
  return [name, ...shorter.reverse()];
}

/** Each model of DEC's understands what the earlier ones did. */
function earlierModels(name: string): string[] {
  const model = Number(/^vt(\d{3})(?!\d)/.exec(name)?.[1]);
  return [420, 320, 220, 102, 100].filter((earlier) => earlier <= model).map((earlier) => `vt${earlier}`);
}

/** The names to try in place of `name`, the nearest first. */
export function relativesOf(name: string): string[] {
  const suffixes = colorSuffixes(name);
  const families = stems(name).flatMap((stem) => [stem, ...fallbacksFor(stem)]);
  const candidates = [
    ...families.flatMap((family) => [...suffixes, ""].map((suffix) => family + suffix)),
    ...earlierModels(name),
    ...suffixes.map((suffix) => `xterm${suffix}`),
  ];
  return [...new Set(candidates)].filter((candidate) => candidate !== name);
}

/** The names to try when TERM is not set, which on Windows it seldom is. */
export function guessesFrom(env: Environment): string[] {
  if (!isWindows() && !env.WT_SESSION && env.OS !== "Windows_NT") return [];
  const own = rowMarkedBy(env, "")?.fallbacks?.[""];
  return own ? [own, "ms-terminal"] : ["ms-terminal"];
}
