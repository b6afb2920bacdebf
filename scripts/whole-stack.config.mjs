// Builds the root package, the whole stack in one. An install from git runs this with no pnpm and no workspace.
// One build for all packages, so that the subpaths share their code, and with it one cur_term.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { bothFormats, preload } from "./formats.mjs";

const root = join(import.meta.dirname, "..");
const libraries = readdirSync(join(root, "packages")).map((name) => [
  `${name}/index`,
  `packages/${name}/src/index.ts`,
]);

const options = { cwd: root, tsconfig: join(root, "tsconfig.whole-stack.json") };

export default [
  ...bothFormats(Object.fromEntries(libraries), { "cli/bin": "packages/cli/src/bin.ts" }, options),
  preload("blessed/register", "packages/blessed/src/register.ts", options),
];
