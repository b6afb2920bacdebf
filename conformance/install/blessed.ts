import { cpSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { ask } from "../harness/oracle.ts";
import { CHECKOUT } from "../harness/shell.ts";
import type { Tally } from "../harness/tally.ts";
import { prints, succeeds } from "./jobs.ts";
import type { Project } from "./user.ts";

/** blessed cannot read this entry's 32-bit numbers by itself. */
const TERM = "tmux-256color";

/** Adds the real blessed to a project that has @tinfo/blessed, and runs it with and without `register`. */
export async function checkBlessed(tally: Tally, project: Project): Promise<void> {
  const { add, node } = project.manager;
  const blessed = realpathSync(join(CHECKOUT, "conformance/node_modules/blessed"));
  cpSync(blessed, join(project.folder, "../package"), { recursive: true });
  await succeeds(tally, project, `tar -czf blessed.tgz -C .. package && ${add} "$PWD/blessed.tgz"`);

  const print = `console.log(String(blessed.tput("${TERM}").colors));`;
  const programs = {
    "alone.cjs": 'const blessed = require("blessed");',
    "patched.cjs": 'require("@tinfo/blessed/register"); const blessed = require("blessed");',
    "patched.mjs": 'import "@tinfo/blessed/register"; import blessed from "blessed";',
  };
  for (const [file, head] of Object.entries(programs)) project.write(file, `${head}\n${print}`);
  const colors = ask("tput", ["-T", TERM, "colors"]).trim();
  await prints(tally, project, `${node} alone.cjs`, "8");
  for (const args of ["patched.cjs", "patched.mjs", "-r @tinfo/blessed/register alone.cjs"])
    await prints(tally, project, `${node} ${args}`, colors);
}
