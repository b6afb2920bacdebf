import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { createEntry, encodeEntry } from "../src/index.ts";

export function compiled(names, values = {}) {
  return encodeEntry(createEntry(names, values));
}

/** A folder that holds the given files for the length of one test. */
export function tree(files = {}) {
  const root = mkdtempSync(join(tmpdir(), "tinfo-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), bytes);
  }
  return root;
}
