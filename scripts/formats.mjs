// The two module formats of every build. docs/installing.md says who gets which.
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/**
 * A Node that cannot require an ES module would hold both formats at once, and so have two of cur_term. Jest loads
 * CommonJS by itself on any Node, so only the version tells the two apart.
 */
const REFUSE_OLD_NODE = `if (/^(?:1?\\d\\.|20\\.(?:\\d|1[0-8])\\.|21\\.|22\\.(?:\\d|1[01])\\.)/.test(globalThis.process?.versions?.node ?? ""))
  throw new Error(\`tinfo needs Node 20.19, or 22.12 or later. This is Node \${process.versions.node}.\`);`;

/**
 * @param {Record<string, string>} libraries The source of each `index`, by its name in dist.
 * @param {Record<string, string>} programs The same for commands, which are ES modules alone.
 * @param {import("tsdown").UserConfig & { cwd: string }} options
 * @returns {import("tsdown").UserConfig[]}
 */
export function bothFormats(libraries, programs, options) {
  /** @type {import("tsdown").UserConfig} */
  const shared = {
    ...options,
    fixedExtension: false,
    logLevel: "warn",
    checks: { legacyCjs: false, pluginTimings: false },
  };
  // The types are declared once, as CommonJS, which both formats can import: a class declared twice would be two types.
  const forwardTypes = () => {
    for (const name of Object.keys(libraries))
      writeFileSync(join(options.cwd, "dist", dirname(name), "index.d.ts"), 'export * from "./index.cjs";\n');
  };
  return [
    { ...shared, format: "esm", entry: { ...libraries, ...programs }, dts: false },
    {
      ...shared,
      format: "cjs",
      entry: libraries,
      dts: true,
      outputOptions: {
        strict: true,
        // Jest has no import().
        dynamicImportInCjs: false,
        intro: ({ moduleIds, fileName }) =>
          fileName.endsWith(".cjs") && moduleIds.some((id) => id.endsWith("setupterm.ts"))
            ? REFUSE_OLD_NODE
            : "",
      },
      hooks: { "build:done": forwardTypes },
    },
  ];
}
