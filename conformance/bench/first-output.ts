// A new process on a pseudo-terminal prints a green word or draws a first frame, with the packages installed from their
// tarballs. It is timed from before its imports, since Node's own start is the same for all.
import { cpSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { ask } from "../harness/oracle.ts";
import { projectWithAll } from "../install/packed.ts";
import { type Contestant, printRaces, printTable, printTarget, printTargets, race } from "./measure.ts";

const { folder } = await projectWithAll();

/** Copies a package of the workspace and what it depends on, as npm would nest them. */
function copyPackage(name: string, from: string, to: string): void {
  const source = realpathSync(join(from, name));
  const target = join(to, "node_modules", name);
  cpSync(source, target, { recursive: true });
  const { dependencies = {} } = JSON.parse(readFileSync(join(source, "package.json"), "utf8"));
  for (const dependency of Object.keys(dependencies)) copyPackage(dependency, join(source, ".."), target);
}

for (const name of ["chalk", "picocolors", "log-update-6"]) {
  copyPackage(name, join(import.meta.dirname, "../node_modules"), folder);
}

const GREEN_WORDS = {
  tinfo: 'import { style } from "@tinfo/style"; console.log(style.green("ready"));',
  chalk: 'import chalk from "chalk"; console.log(chalk.green("ready"));',
  picocolors: 'import colors from "picocolors"; console.log(colors.green("ready"));',
};
const FIRST_FRAMES = {
  tinfo: 'import { live, style } from "@tinfo/inline"; live().update(style.green("ready"));',
  "chalk and log-update 6":
    'import chalk from "chalk"; import logUpdate from "log-update-6"; logUpdate(chalk.green("ready"));',
};

let programs = 0;

function starting(source: string): Contestant {
  const program = join(folder, `program-${programs++}`);
  writeFileSync(`${program}.mjs`, source);
  writeFileSync(
    `${program}-timer.mjs`,
    `const start = process.hrtime.bigint();
    await import(${JSON.stringify(`${program}.mjs`)});
    const elapsed = process.hrtime.bigint() - start;
    process.getBuiltinModule("node:fs").writeFileSync(${JSON.stringify(`${program}.txt`)}, String(elapsed));`,
  );
  return () => {
    const command = `stty rows 24 cols 80; '${process.execPath}' '${program}-timer.mjs'`;
    const shown = ask("script", ["-qec", command, "/dev/null"], "", { TERM: "xterm-256color" });
    if (!shown.includes("32mready")) throw new Error(`${source} showed ${JSON.stringify(shown)}`);
    return Number(readFileSync(`${program}.txt`, "utf8"));
  };
}

function bundledSize(contents: string): number {
  const options = { bundle: true, minify: true, format: "esm", platform: "node", write: false } as const;
  return (
    buildSync({ ...options, stdin: { contents, resolveDir: folder } }).outputFiles[0]?.contents.length ?? 0
  );
}

function mapValues<Value>(
  sources: Record<string, string>,
  map: (source: string) => Value,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, map(source)]));
}

const words = { "a green word": race(mapValues(GREEN_WORDS, starting)) };
printRaces(words);
printTargets("Time over chalk's", words, 1.25);

const sizes = mapValues(GREEN_WORDS, bundledSize);
printTable({ "bundled and minified": sizes }, (bytes) => `${(bytes / 1000).toFixed(1)} kB`);
printTarget("Size over 50 kB", (sizes.tinfo as number) / 50_000, "at most", 1);
console.log();

const frames = { "a first frame": race(mapValues(FIRST_FRAMES, starting)) };
printRaces(frames);
printTargets("Time over theirs", frames, 0.8);
