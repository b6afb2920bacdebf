import type { Environment } from "@tinfo/terminfo-db";

export function isWindows(env: Environment): boolean {
  return env.OS === "Windows_NT" || (env === process.env && process.platform === "win32");
}
