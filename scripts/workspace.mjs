// Installing and building. Plain JavaScript, because it runs before any tool is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "..");

/**
 * Runs a step and gives its output, which is shown only if it fails: standard output belongs to the script that follows.
 * @param {string} command
 * @param {string[]} args
 * @returns {string}
 */
export function run(command, args) {
  // On Windows these two are batch files, which only a shell can start.
  const shell = process.platform === "win32" && ["npm", "npx"].includes(command);
  const { status, error, stdout, stderr } = spawnSync(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    cwd: root,
    // CI stops pnpm from asking before it replaces a node_modules made by npm.
    env: { ...process.env, CI: "true", TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 1 << 26,
    shell,
  });
  if (status === 0) return stdout;
  console.error(error ? `Cannot run ${command}: ${error.message}` : stdout + stderr);
  process.exit(status ?? 1);
}

/**
 * Installs the workspace, unless it is as the lock file says.
 * @returns {void}
 */
export function install() {
  const installed = join(root, "node_modules/.pnpm/lock.yaml");
  const lock = readFileSync(join(root, "pnpm-lock.yaml"));
  if (existsSync(installed) && readFileSync(installed).equals(lock)) return;
  console.error("Installing and building. This happens once.");
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  run("npx", ["-y", packageManager, "install", "--frozen-lockfile", "--ignore-scripts"]);
}

/**
 * @param {string[]} furtherTasks
 * @returns {void}
 */
export function build(...furtherTasks) {
  const turbo = join(root, "node_modules/turbo/bin/turbo");
  run(process.execPath, [turbo, "run", "build", ...furtherTasks, "--output-logs=errors-only"]);
}
