// Builds the root package for those who install from git, where there is no pnpm and no workspace.
// One build for all packages, so that the subpaths share their code, and with it one cur_term.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "tsdown";

const root = join(import.meta.dirname, "..");
const libraries = readdirSync(join(root, "packages")).map((name) => [
  `${name}/index`,
  `packages/${name}/src/index.ts`,
]);

export default defineConfig({
  cwd: root,
  entry: { ...Object.fromEntries(libraries), "cli/bin": "packages/cli/src/bin.ts" },
  tsconfig: join(root, "tsconfig.whole-stack.json"),
  dts: true,
  fixedExtension: false,
  logLevel: "warn",
});
