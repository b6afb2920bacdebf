import { mkdtempSync, readdirSync, readFileSync, readlinkSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, sep } from "node:path";
import { it, onTestFinished } from "vitest";
import { tinfo } from "./run.ts";

/** For a test of letter folders, links or modes. Other systems get folders in hex, and Windows copies. */
export const onLinux = it.runIf(process.platform === "linux");

/** An empty folder that lasts for one test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "tinfo-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Every file below a folder, as a byte string, and every link, as `-> TARGET`. */
export function contents(root) {
  const items = readdirSync(root, { recursive: true, withFileTypes: true }).filter(
    (item) => !item.isDirectory(),
  );
  return Object.fromEntries(
    items.map((item) => {
      const path = join(item.parentPath, item.name);
      return [
        relative(root, path).replaceAll(sep, "/"),
        item.isFile() ? readFileSync(path, "latin1") : `-> ${readlinkSync(path)}`,
      ];
    }),
  );
}

export function tic(place, stdin, ...flags) {
  return tinfo(["tic", "-x", ...flags, "-o", place, "-"], { stdin });
}
