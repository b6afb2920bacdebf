// Small programs for a project that has installed us. `scope` is `@tinfo`, or `tinfo` for the whole stack in one.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT, tool } from "../harness/shell.ts";
import type { Tally } from "../harness/tally.ts";
import type { Project } from "./user.ts";

export const PACKAGES: readonly string[] = readdirSync(join(CHECKOUT, "packages"));

/** A package, and all that it depends on, however far down. Sorted. */
export function withDependencies(name: string): string[] {
  const manifest = JSON.parse(readFileSync(join(CHECKOUT, "packages", name, "package.json"), "utf8"));
  const direct = Object.keys(manifest.dependencies ?? {}).map((each) => each.replace("@tinfo/", ""));
  return [...new Set([name, ...direct.flatMap(withDependencies)])].sort();
}

export interface Job {
  /** The names that it takes from each package. */
  readonly imports: Readonly<Record<string, string>>;
  /**
   * The body of an async function, valid as JavaScript and as TypeScript, which returns `result`.
   * A `@ts-expect-error` shows that the types resolved, and not to `any`.
   */
  readonly body: string;
  readonly result: string;
}

export const TPARM_JOB: Job = {
  imports: { tparm: "tparm" },
  body: `// @ts-expect-error
    () => tparm(1);
    return tparm("%i%p1%d;%p2%d", 4, 9);`,
  result: "5;10",
};

const OUTPUT = "{ write: (bytes) => (sent += String.fromCharCode(...bytes)) }";

const STYLE_JOB: Job = {
  imports: { style: "createStyle, textWidth, truncate" },
  body: `const style = createStyle({ term: "xterm" });
    // @ts-expect-error
    () => style.mauve;
    const cut = truncate(style.red("世界 peace"), 4);
    return [JSON.stringify(cut), textWidth(cut)].join();`,
  result: '"\\u001b[31m世界\\u001b[39m",4',
};

const TTY_JOB: Job = {
  imports: { tty: "openTty" },
  body: `let sent = "";
    let type = (_keys = "") => {};
    const tty = openTty({
      output: ${OUTPUT},
      input: { onData: (listener) => ((type = (keys = "") => listener(keys)), { dispose() {} }) },
      modes: { cursor: { on: "<hide>", off: "<show>" } },
    });
    // @ts-expect-error
    () => tty.write(1);
    tty.acquire();
    type("\\x1b[1;5A");
    const event = await tty.read();
    await tty.close();
    return [event?.name, ...(sent.match(/<\\w+>/g) ?? [])].join();`,
  result: "ctrl+up,<hide>,<show>",
};

const BLESSED_JOB: Job = {
  imports: { "blessed/register": "", blessed: "BlessedError, patchBlessed" },
  body: `// @ts-expect-error
    () => patchBlessed("blessed");
    try {
      patchBlessed({});
    } catch (error) {
      if (error instanceof BlessedError) return error.code;
    }
    return "nothing was refused";`,
  result: "INVALID_ARGUMENT",
};

/** For a project that has just the package of that name, and those beneath it. */
export const LONE_JOBS: Readonly<Record<string, Job>> = {
  style: STYLE_JOB,
  tty: TTY_JOB,
  blessed: BLESSED_JOB,
};

export const STACK_JOB: Job = {
  imports: {
    ...Object.fromEntries(PACKAGES.map((name) => [name, ""])),
    "blessed/register": "",
    "terminfo-db": "loadEntry, setupterm, Terminal, tigetnum",
    tparm: "tparm",
    "termcap-compat": "tgetent, tgetnum",
    vid: "has_colors",
    text: "textWidth",
    input: "Decoder",
    curses: "openScreen, Screen",
    inline: "style",
    style: "createStyle",
    tty: "openTty",
    blessed: "patchBlessed",
    cli: "main",
  },
  // setupterm, tgetent and has_colors each come from another package, and meet only in cur_term.
  body: `const entry = loadEntry("vt100");
    const cup = entry.string("cup");
    // @ts-expect-error
    () => cup && tparm(cup, 4);
    tgetent(null, "xterm-256color");
    const seen = [tigetnum("colors"), has_colors()];
    setupterm("vt52");
    seen.push(tgetnum("Co"), has_colors());

    let sent = "";
    const screen = new Screen(new Terminal(entry), ${OUTPUT});
    screen.stdscr.addstr("hello");
    screen.stdscr.refresh();
    seen.push(sent.includes("hello"));

    seen.push(textWidth(style.bold("世界").replace(/\\x1b.*?m/g, "")));
    seen.push(new Decoder(entry).push(Uint8Array.of(27, 79, 65))[0]?.name === "up");

    seen.push(createStyle({ term: "xterm-256color" }).level);
    seen.push(openTty({ output: ${OUTPUT}, input: null }).isLocal, typeof patchBlessed === "function");

    // The probe is loaded late, and so are the commands.
    const input = { onData: () => ({ dispose() {} }) };
    await (await openScreen({ output: ${OUTPUT}, input, term: "xterm", probeTimeout: 1 })).close();
    seen.push(sent.includes("\\x1b[c"));
    sent = "";
    await main(["tput", "-Tvt52", "lines"], { env: {}, stdin: [], stdout: ${OUTPUT}, stderr: ${OUTPUT}, stty: () => "" });
    return [...seen, sent.trim()].join();`,
  result: "256,true,-1,false,true,4,true,2,false,true,true,24",
};

/** A job's source, with `job` defined but not called. */
export function sourceOf(job: Job, scope: string, syntax: "import" | "require"): string {
  const head = Object.entries(job.imports).map(([name, names]) =>
    syntax === "import"
      ? `import { ${names} } from "${scope}/${name}";`
      : `const { ${names} } = require("${scope}/${name}");`,
  );
  return `${head.join("\n")}\nasync function job() {\n${job.body}\n}\n`;
}

export const PRINT = "job().then(console.log);\n";

/** Writes mixed.mjs, which sets up a terminal through `import`, and prints `vt52` if `require` sees it too. */
export function writeMixed(project: Project, scope: string): void {
  project.write("required.cjs", `exports.name = () => require("${scope}/terminfo-db").cur_term?.entry.name;`);
  project.write(
    "mixed.mjs",
    `import { tgetent } from "${scope}/termcap-compat";
    import required from "./required.cjs";
    tgetent(null, "vt52");
    console.log(required.name());`,
  );
}

export async function prints(tally: Tally, project: Project, line: string, expected: string): Promise<void> {
  const { output } = await project.run(line);
  tally.check(`${line} should print ${expected}: ${output}`, output === `${expected}\n`);
}

export async function succeeds(tally: Tally, project: Project, line: string): Promise<boolean> {
  const { ok, output } = await project.run(line);
  return tally.check(output, ok);
}

/** Runs a job through `import`, and through `require`. */
export async function checkJob(tally: Tally, project: Project, job: Job, scope: string): Promise<void> {
  project.write("job.mjs", sourceOf(job, scope, "import") + PRINT);
  project.write("job.cjs", sourceOf(job, scope, "require") + PRINT);
  for (const file of ["job.mjs", "job.cjs"])
    await prints(tally, project, `${project.manager.node} ${file}`, job.result);
}

/** Checks a job's types, as an ES module and as CommonJS, in a project that has no @types/node. */
export async function checkTypes(tally: Tally, project: Project, job: Job): Promise<void> {
  // TypeScript cannot see into Plug'n'Play unless Yarn has patched it.
  if (project.manager.label === "Yarn 4") return;
  for (const file of ["job.mts", "job.cts"]) project.write(file, sourceOf(job, "@tinfo", "import"));
  const flags = "--noEmit --strict --skipDefaultLibCheck --target es2022 --module nodenext";
  await succeeds(tally, project, `${tool("tsc")} ${flags} job.mts job.cts`);
}

/** Uses an install of every package. */
export async function checkStack(tally: Tally, project: Project, scope: string): Promise<void> {
  await checkJob(tally, project, STACK_JOB, scope);
  writeMixed(project, scope);
  const mixed = `${project.manager.node} mixed.mjs`;
  if (scope === "tinfo" && project.manager.label === "Yarn 4") {
    tally.except(
      "under Plug'n'Play, the whole stack in one has two of cur_term if import and require are mixed",
      mixed,
      (await project.run(mixed)).output,
      "undefined\n",
    );
  } else await prints(tally, project, mixed, "vt52");
  await prints(tally, project, `${project.manager.exec}tinfo tput colors`, "256");
}
