// Programs that esbuild has bundled, run where they can read nothing but themselves.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { scratchFolder } from "../harness/oracle.ts";
import type { Tally } from "../harness/tally.ts";
import { prints } from "../install/jobs.ts";
import type { Project } from "../install/user.ts";

/** As in docs/blessed.md. blessed needs it with or without us. */
const WIDGETS: Plugin = {
  name: "blessed-widgets",
  setup(bundler): void {
    bundler.onLoad({ filter: /blessed.lib.widget\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace("+ file)", "+ file + '.js')"),
    }));
  },
};

const DEFINE_REQUIRE =
  'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);';
const ONE_LINE = 'import "@tinfo/blessed/register";';
const EXPLICIT = 'import { patchBlessed } from "@tinfo/blessed"; patchBlessed(blessed);';
const QUESTION = `
  const colors = (name) => { try { return blessed.tput(name).colors } catch { return "throws" } };
  console.log(["tmux-256color", "xterm-ghostty", "nonesuch"].map(colors).join());`;

export async function checkBundles(tally: Tally, project: Project): Promise<void> {
  const trials = [
    ["blessed", "cjs", ONE_LINE, "256,256,8"],
    ["blessed", "esm", ONE_LINE, "256,256,8"],
    ["neo-blessed", "cjs", ONE_LINE, "256,256,8"],
    ["blessed", "cjs", EXPLICIT, "256,256,8"],
    ["blessed", "cjs", "", "throws,throws,throws"],
  ] as const;
  for (const [name, format, fix, expected] of trials) {
    const outfile = join(scratchFolder(), format === "esm" ? "bundle.mjs" : "bundle.cjs");
    const { warnings } = await build({
      stdin: { contents: `${fix} import blessed from "${name}"; ${QUESTION}`, resolveDir: project.folder },
      bundle: true,
      minify: true,
      platform: "node",
      format,
      banner: { js: format === "esm" ? DEFINE_REQUIRE : "" },
      external: ["term.js", "pty.js"],
      plugins: [WIDGETS],
      logLevel: "silent",
      outfile,
    });
    tally.equal(`${name}, ${format}: warnings`, warnings, []);
    const confined = `${process.allowedNodeEnvironmentFlags.has("--permission") ? "--" : "--experimental-"}permission`;
    await prints(tally, project, `node ${confined} --allow-fs-read=${outfile} ${outfile}`, expected);
  }
}
