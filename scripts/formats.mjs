// The two module formats of every build. docs/installing.md says who gets which.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** @type {import("tsdown").UserConfig} */
const COMMON = {
  fixedExtension: false,
  logLevel: "warn",
  checks: { legacyCjs: false, pluginTimings: false },
};

/** One character beyond ASCII doubles a file's size in V8, which then reads all of it more slowly. */
const ASCII_ONLY = {
  name: "ascii-only",
  /** @param {unknown} _options @param {Record<string, { type: string, code?: string }>} bundle */
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.code === undefined) continue;
      chunk.code = chunk.code.replace(
        /[^\0-\x7f]/g,
        (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
      );
    }
  },
};

/**
 * @param {Record<string, string>} libraries The source of each `index`, by its name in dist.
 * @param {Record<string, string>} programs The same for commands, which are ES modules alone.
 * @param {import("tsdown").UserConfig & { cwd: string }} options
 * @returns {import("tsdown").UserConfig[]}
 */
export function bothFormats(libraries, programs, options) {
  /** @type {import("tsdown").UserConfig} */
  const shared = { ...options, ...COMMON };
  /** @param {{ chunks: readonly { type: string, imports?: readonly string[] }[] }} built */
  const addEntryPoints = ({ chunks }) => {
    const importsOthers = chunks.some((chunk) => chunk.imports?.length);
    const template = readFileSync(join(import.meta.dirname, "require.cjs"), "utf8");
    for (const name of Object.keys(libraries)) {
      const folder = join(options.cwd, "dist", dirname(name));
      writeFileSync(
        join(folder, "require.cjs"),
        template.replace("importsOthers = true", `importsOthers = ${importsOthers}`),
      );
      // The types are declared once, as CommonJS, which both formats can import: a class declared twice is two types.
      writeFileSync(join(folder, "index.d.ts"), 'export * from "./index.cjs";\n');
    }
  };
  return [
    {
      ...shared,
      format: "esm",
      entry: { ...libraries, ...programs },
      dts: false,
      // Editors read the doc comments from the types. Here they would cost every start a fifth of its parsing.
      outputOptions: { comments: { jsdoc: false, annotation: true, legal: true } },
      plugins: [ASCII_ONLY],
      hooks: { "build:done": addEntryPoints },
    },
    {
      ...shared,
      format: "cjs",
      entry: libraries,
      dts: true,
      // Jest has no import().
      outputOptions: { strict: true, dynamicImportInCjs: false },
    },
  ];
}

/**
 * A file for `node -r`, which exports nothing. Its code is CommonJS, and shares the `index` that lies beside it.
 * @param {string} name Its name in dist.
 * @param {string} source
 * @param {import("tsdown").UserConfig & { cwd: string }} options
 * @returns {import("tsdown").UserConfig}
 */
export function preload(name, source, options) {
  /** @param {string} id */
  const resolveId = (id) => {
    if (id === "./index.ts") return { id: "./require.cjs", external: true };
    // A package is for the user's loader or bundler to find.
    return /^[\w-]+\/lib\//.test(id) ? { id, external: true } : null;
  };
  const addEntryPoints = () => {
    const path = join(options.cwd, "dist", name);
    // The index is run first: Node 20.19.0 and 22.12 cannot require a module that an import has linked but not yet run.
    writeFileSync(`${path}.js`, `import "./index.js";\nimport "./${basename(name)}.cjs";\n`);
    for (const types of ["d.ts", "d.cts"]) writeFileSync(`${path}.${types}`, "export {};\n");
  };
  return {
    ...options,
    ...COMMON,
    format: "cjs",
    entry: { [name]: source },
    dts: false,
    plugins: [{ name: "share-index", resolveId }],
    outputOptions: { strict: true },
    hooks: { "build:done": addEntryPoints },
  };
}
