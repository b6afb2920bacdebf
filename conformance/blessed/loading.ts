// Each way of loading @tinfo/blessed/register, on each Node and in each layout of node_modules.
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../harness/oracle.ts";
import { CHECKOUT } from "../harness/shell.ts";
import type { Tally } from "../harness/tally.ts";
import { prints } from "../install/jobs.ts";
import type { Project } from "../install/user.ts";
import { BUN, install, installPackage, RUNTIMES } from "../runtimes/install.ts";
import { PRINT_COLORS } from "./projects.ts";

const REGISTER = "@tinfo/blessed/register";

export async function checkWaysOfLoading(tally: Tally, project: Project): Promise<void> {
  const required = (name: string): string => `const blessed = require("${name}"); ${PRINT_COLORS}`;
  const imported = (name: string): string => `import blessed from "${name}"; ${PRINT_COLORS}`;
  const unchanged = {
    "plain.cjs": required("blessed"),
    "plain.mjs": imported("blessed"),
    "neo.cjs": required("neo-blessed"),
    "neo.mjs": imported("neo-blessed"),
  };
  const withOneLine = {
    "top.cjs": `require("${REGISTER}"); ${required("blessed")}`,
    "top.mjs": `import "${REGISTER}"; ${imported("neo-blessed")}`,
    "late.mjs": `${imported("blessed")} import "${REGISTER}";`,
    // These are linked, and not yet run, when register requires them.
    "beside.mjs": `import "${REGISTER}"; import "@tinfo/tparm"; import "@tinfo/blessed"; ${imported("blessed")}`,
    "explicit.mjs": `import { patchBlessed } from "@tinfo/blessed"; import * as all from "blessed";
      patchBlessed(all); ${imported("blessed")}`,
  };
  for (const [file, text] of Object.entries({ ...unchanged, ...withOneLine })) project.write(file, text);

  const lines = [
    ...Object.keys(unchanged).flatMap((file) => [`-r ${REGISTER} ${file}`, `--import ${REGISTER} ${file}`]),
    ...Object.keys(withOneLine),
    `-r ${REGISTER} --import ${REGISTER} top.cjs`,
  ];
  for (const runtime of RUNTIMES.filter(({ name }) => name === "Node")) {
    const node = install(runtime);
    // Standard error is included, so that a warning from Node fails.
    await Promise.all(lines.map((line) => prints(tally, project, `${node} ${line} 2>&1`, "256")));
    await prints(tally, project, `${node} plain.cjs`, "8");
  }
  await prints(tally, project, `${install(BUN)} --no-install top.mjs`, "256");
  const tsx = `--import ${join(CHECKOUT, "node_modules/tsx/dist/loader.mjs")}`;
  await prints(tally, project, `node ${tsx} top.mjs`, "256");
  await prints(tally, project, `node -r ${REGISTER} ${tsx} plain.mjs`, "256");
}

/** A command that is installed elsewhere, with a blessed of its own, while the project has another. */
export async function checkOtherCopies(tally: Tally, project: Project): Promise<void> {
  const prefix = scratchFolder();
  const tool = join(prefix, "lib/node_modules/tool");
  cpSync(installPackage("blessed", "0.1.81", ""), join(tool, "node_modules/blessed"), { recursive: true });
  const source = `#!/usr/bin/env node\nconst blessed = require("blessed"); ${PRINT_COLORS}`;
  writeFileSync(join(tool, "main.js"), source, { mode: 0o755 });
  mkdirSync(join(prefix, "bin"));
  const command = join(prefix, "bin/tool");
  symlinkSync("../lib/node_modules/tool/main.js", command);

  await prints(tally, project, command, "8");
  await prints(tally, project, `node -r ${REGISTER} ${command}`, "256");
  const byPath = `NODE_OPTIONS="-r $(node -p 'require.resolve("${REGISTER}")')"`;
  await prints(tally, project, `export ${byPath}; cd /; ${command}`, "256");
  project.write("both.cjs", `const blessed = require("blessed"); ${PRINT_COLORS} require("${command}");`);
  await prints(tally, project, `node -r ${REGISTER} both.cjs`, "256\n256");

  writeFileSync(join(tool, "node_modules/blessed/package.json"), '{ "name": "blessed", "version": "9.0.0" }');
  project.write(
    "refused.cjs",
    `try { require("${command}") } catch (error) {
    console.log(error instanceof require("@tinfo/blessed").BlessedError, error.code, /blessed 9.0.0/.test(error)) }`,
  );
  await prints(tally, project, `node -r ${REGISTER} refused.cjs`, "true UNSUPPORTED_VERSION true");

  const loadsBlessed = 'Object.keys(require.cache).some((file) => file.includes("blessed/lib/"))';
  await prints(tally, project, `node -r ${REGISTER} -p '${loadsBlessed}'`, "false");
}
