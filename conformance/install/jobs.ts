// Small programs for a project that has installed us. `scope` is `@tinfo`, or `tinfo` for the whole stack in one.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { CHECKOUT } from "../harness/shell.ts";
import type { Tally } from "../harness/tally.ts";
import type { Project } from "./user.ts";

export const PACKAGES: readonly string[] = readdirSync(join(CHECKOUT, "packages"));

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

    // The probe is loaded late, and so are the commands.
    const input = { onData: () => ({ dispose() {} }) };
    await (await openScreen({ output: ${OUTPUT}, input, term: "xterm", probeTimeout: 1 })).close();
    seen.push(sent.includes("\\x1b[c"));
    sent = "";
    await main(["tput", "-Tvt52", "lines"], { env: {}, stdin: [], stdout: ${OUTPUT}, stderr: ${OUTPUT}, stty: () => "" });
    return [...seen, sent.trim()].join();`,
  result: "256,true,-1,false,true,4,true,true,24",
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
