// The installed packages under each way of loading them: Jest, TypeScript, bundlers, and the edges of the range of Node.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import type { Report, Tally } from "../harness/tally.ts";
import {
  LONE_JOBS,
  PACKAGES,
  PRINT,
  prints,
  STACK_JOB,
  sourceOf,
  succeeds,
  writeMixed,
} from "../install/jobs.ts";
import { checkJest, checkTypeScript } from "../install/loaders.ts";
import { projectWithAll } from "../install/packed.ts";
import type { Project } from "../install/user.ts";
import { install, node, RUNTIMES } from "../runtimes/install.ts";

const TPARM_SIZE_LIMIT = 3000;
const SEE_FALSE_CYCLES = ["20.19.0", "22.12.0"];

export default async function formats(report: Report): Promise<void> {
  const project = await projectWithAll();
  await checkJest(report.tally("Jest, with no configuration"), project, "@tinfo");
  await checkTypeScript(report.tally("TypeScript 5 and 6, with each `module`"), project, "@tinfo");
  await checkMixing(report.tally("one cur_term for import and require"), project);
  await checkRequire(report.tally("require on each Node"), project);
  await checkOldNodes(report.tally("a clear message on an older Node"), project);

  const { outputFiles } = buildSync({
    stdin: {
      contents: 'export { compile, tiparm, tparm, TparmError } from "@tinfo/tparm";',
      resolveDir: project.folder,
    },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const size = gzipSync(outputFiles.map((file) => file.text).join(""), { level: 9 }).length;
  report.note(`tparm, minified and gzipped: ${size} bytes`);
  report.tally("tparm's size").check(`${size} bytes is over ${TPARM_SIZE_LIMIT}`, size <= TPARM_SIZE_LIMIT);
}

async function checkMixing(tally: Tally, project: Project): Promise<void> {
  writeMixed(project, "@tinfo");
  for (const runtime of RUNTIMES) {
    const flags = {
      Node: "",
      Bun: "--no-install",
      Deno: "run --cached-only --no-prompt --allow-read --allow-env",
    };
    await prints(tally, project, `${install(runtime)} ${flags[runtime.name]} mixed.mjs`, "vt52");
  }
  for (const platform of ["node", "browser", "neutral"] as const) {
    const outfile = join(project.folder, `bundle-${platform}.mjs`);
    buildSync({
      entryPoints: [join(project.folder, "mixed.mjs")],
      bundle: true,
      format: "esm",
      platform,
      outfile,
    });
    await prints(tally, project, `node ${outfile}`, "vt52");
  }
}

async function checkRequire(tally: Tally, project: Project): Promise<void> {
  const entryPoints = [...PACKAGES, "blessed/register"];
  for (const runtime of RUNTIMES.filter(({ name }) => name === "Node")) {
    const command = install(runtime);
    for (const [name, job] of Object.entries({ stack: STACK_JOB, ...LONE_JOBS })) {
      project.write(`${name}.cjs`, sourceOf(job, "@tinfo", "require") + PRINT);
      await prints(tally, project, `${command} ${name}.cjs`, job.result);
    }
    for (const name of entryPoints)
      await succeeds(tally, project, `${command} -e 'require("@tinfo/${name}")'`);

    // An application and a CommonJS library of its own both use a package, and either may come first.
    for (const name of Object.keys(LONE_JOBS)) {
      project.write("library.cjs", `module.exports = { ...require("@tinfo/${name}") };`);
      const imports = [
        `import * as imported from "@tinfo/${name}";`,
        'import required from "./library.cjs";',
      ];
      const compare = "console.log(Object.keys(imported).every((key) => imported[key] === required[key]));";
      project.write("import-first.mjs", [...imports, compare].join("\n"));
      project.write("require-first.mjs", [...imports.toReversed(), compare].join("\n"));
      await prints(tally, project, `${command} import-first.mjs`, "true");
      if (SEE_FALSE_CYCLES.includes(runtime.version)) {
        const { output } = await project.run(`${command} require-first.mjs`);
        tally.except(
          "the oldest Nodes cannot require a module that an import has linked but not yet run",
          `${name} on ${runtime.version}: ${output}`,
          /ERR_\w+/.exec(output)?.[0],
          "ERR_REQUIRE_CYCLE_MODULE",
        );
      } else await prints(tally, project, `${command} require-first.mjs`, "true");
    }
  }
}

async function checkOldNodes(tally: Tally, project: Project): Promise<void> {
  const refuses = async (version: string, args: string): Promise<void> => {
    const { ok, output } = await project.run(`${install(node(version))} ${args}`);
    const message = `needs Node 20.19, or 22.12 or later. This is Node ${version}.`;
    tally.check(`Node ${version}, ${args}: ${output}`, !ok && output.includes(message));
  };
  // The last of each line that cannot require an ES module.
  for (const version of ["20.18.3", "22.11.0"]) await refuses(version, "mixed.mjs");

  // The last that cannot reach its own modules without an import.
  const firstUses = [
    ["terminfo-db", "loadEntry(undefined, { fallback: true })"],
    ["terminfo-db", 'setupterm("vt100", 1, { value: 0 })'],
    ["termcap-compat", 'tgetent(null, "vt100")'],
    ["curses", "initscr()"],
    ["curses", "openScreen()"],
    ["style", 'createStyle({ level: 1 }).green("ok")'],
    ["tty", "openTty().acquire()"],
    ["inline", 'live().update("ok")'],
    ["inline", "readKey()"],
  ];
  for (const [name, call] of firstUses)
    await refuses("22.2.0", `--input-type=module -e 'await (await import("@tinfo/${name}")).${call}'`);
  for (const command of ["tput colors", "doctor", "toe", "reset", "probe"])
    await refuses("22.2.0", `node_modules/.bin/tinfo ${command}`);
}
