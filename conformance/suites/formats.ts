// The installed packages under each way of loading them: Jest, TypeScript, bundlers, and the edges of the range of Node.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import type { Report, Tally } from "../harness/tally.ts";
import { prints, writeMixed } from "../install/jobs.ts";
import { checkJest, checkTypeScript } from "../install/loaders.ts";
import { projectWithAll } from "../install/packed.ts";
import type { Project } from "../install/user.ts";
import { install, node, RUNTIMES } from "../runtimes/install.ts";

const TPARM_SIZE_LIMIT = 3000;

export default async function formats(report: Report): Promise<void> {
  const project = await projectWithAll();
  await checkJest(report.tally("Jest, with no configuration"), project, "@tinfo");
  await checkTypeScript(report.tally("TypeScript 5 and 6, with each `module`"), project, "@tinfo");
  await checkMixing(report.tally("one cur_term for import and require"), project);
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
    ["inline", 'live().update("ok")'],
    ["inline", "readKey()"],
  ];
  for (const [name, call] of firstUses)
    await refuses("22.2.0", `--input-type=module -e 'await (await import("@tinfo/${name}")).${call}'`);
  for (const command of ["tput colors", "doctor", "toe", "reset", "probe"])
    await refuses("22.2.0", `node_modules/.bin/tinfo ${command}`);
}
