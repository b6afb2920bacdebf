// Installs and builds when needed, so that every npm script works in a fresh clone.
// Arguments name further turbo tasks. Plain JavaScript, because it runs before any tool is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");

/**
 * Runs a step, showing its output only if it fails: standard output belongs to the script that follows.
 * @param {string} command
 * @param {string[]} args
 * @param {boolean} shell
 * @returns {void}
 */
function run(command, args, shell) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: root,
    // CI stops pnpm from asking before it replaces a node_modules made by npm.
    env: { ...process.env, CI: "true", TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" },
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: 1 << 26,
    shell,
  });
  if (status === 0) return;
  console.error(error ? `Cannot run ${command}: ${error.message}` : stdout + stderr);
  process.exit(status ?? 1);
}

/** @returns {boolean} */
function isInstalled() {
  const installed = join(root, "node_modules/.pnpm/lock.yaml");
  return existsSync(installed) && readFileSync(installed).equals(readFileSync(join(root, "pnpm-lock.yaml")));
}

if (!isInstalled()) {
  console.error("Installing and building. This happens once.");
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const install = ["-y", packageManager, "install", "--frozen-lockfile", "--ignore-scripts"];
  run("npx", install, process.platform === "win32");
}
const turbo = join(root, "node_modules/turbo/bin/turbo");
run(process.execPath, [turbo, "run", "build", ...process.argv.slice(2), "--output-logs=errors-only"], false);
