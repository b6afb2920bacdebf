// The programs that .ci/install keeps outside the system's own folders.
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "tinfo");

export function installed(file: `conda-forge/bin/${string}` | `linux/${string}`): string {
  const path = join(CACHE, file);
  if (!existsSync(path)) throw new Error(`${path} is missing. Run: bash .ci/install`);
  return path;
}
