// The tools that load packages by rules of their own.
import { tool } from "../harness/shell.ts";
import type { Tally } from "../harness/tally.ts";
import { installPackage } from "../runtimes/install.ts";
import { PRINT, prints, STACK_JOB, sourceOf, succeeds } from "./jobs.ts";
import type { Project } from "./user.ts";

export async function checkJest(tally: Tally, project: Project, scope: string): Promise<void> {
  const test = `test("the job", async () => expect(await job()).toBe("${STACK_JOB.result}"), 60_000);`;
  project.write("job.test.js", sourceOf(STACK_JOB, scope, "require") + test);
  const jest = installPackage("jest", "30.5.2", "bin/jest.js");
  await succeeds(tally, project, `node ${jest} --cacheDirectory ../jest-cache`);
}

/** The project has no @types/node, and the libraries' types are checked, so this shows that ours need nothing. */
export async function checkTypeScript(tally: Tally, project: Project, scope: string): Promise<void> {
  const source = sourceOf(STACK_JOB, scope, "import") + PRINT;
  for (const file of ["typed.ts", "typed.cts"]) project.write(file, source);
  // A Terminal that CommonJS has made must do for a function that an ES module has imported.
  project.write(
    "made.cts",
    `import { loadEntry, Terminal } from "${scope}/terminfo-db";
    export const terminal = new Terminal(loadEntry("vt100"));`,
  );
  project.write(
    "typed.mts",
    `import { Pen } from "${scope}/vid";
    import { terminal } from "./made.cjs";
    new Pen(terminal);
    ${source}`,
  );

  // Only TypeScript 5 takes `commonjs` to mean a search that ignores `exports`.
  const [five, six] = [installPackage("typescript", "5.9.3", "bin/tsc"), tool("tsc")];
  const trials = [
    [five, "commonjs", "typed.ts", "typed.js"],
    [five, "node16", "typed.cts typed.mts", "typed.cjs"],
    [six, "commonjs", "typed.ts", "typed.js"],
    [six, "nodenext", "typed.cts typed.mts", "typed.mjs"],
  ];
  for (const [tsc, module, files, emitted] of trials) {
    const flags = `--strict --skipDefaultLibCheck --target es2022 --module ${module}`;
    if (await succeeds(tally, project, `${tsc} ${flags} ${files}`))
      await prints(tally, project, `node ${emitted}`, STACK_JOB.result);
  }
}
