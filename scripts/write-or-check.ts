import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Writes generated files, given by their paths from the root. With --check, fails instead if one is out of date. */
export function writeOrCheck(script: string, outputs: Record<string, string>): void {
  for (const [file, content] of Object.entries(outputs)) {
    const path = join(import.meta.dirname, "..", file);
    if (!process.argv.includes("--check")) writeFileSync(path, content);
    else if (!existsSync(path) || readFileSync(path, "utf8") !== content) {
      console.error(`${file} is out of date. Run: npx tsx ${script}`);
      process.exitCode = 1;
    }
  }
}
