import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";

export const ROOT: string = join(import.meta.dirname, "..");

/** Writes files, given by their paths from the root. Under --check it fails instead for each that is out of date. */
export function writeOrCheck(files: Readonly<Record<string, string>>): void {
  for (const [file, content] of Object.entries(files)) {
    const path = join(ROOT, file);
    if (!process.argv.includes("--check")) {
      writeFileSync(path, content);
      continue;
    }
    const stored = existsSync(path) ? readFileSync(path, "utf8") : "";
    if (stored === content) continue;
    console.error(`${file} is out of date. Run: npx tsx ${relative(ROOT, process.argv[1] ?? "")}`);
    for (const line of [...linesOnlyIn(stored, content, "-"), ...linesOnlyIn(content, stored, "+")])
      console.error(line);
    process.exitCode = 1;
  }
}

function linesOnlyIn(text: string, other: string, mark: string): string[] {
  const others = new Set(other.split("\n"));
  const lines = text.split("\n").filter((line) => !others.has(line));
  return lines.slice(0, 20).map((line) => `  ${mark} ${line.slice(0, 200)}`);
}
