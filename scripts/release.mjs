// Turns the changesets into versions and changelogs, commits them, and publishes and tags what the registry lacks.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build, install, root, run } from "./workspace.mjs";

/**
 * @param {string} message
 * @returns {never}
 */
function refuse(message) {
  console.error(message);
  process.exit(2);
}

// There is no default, so that nothing is published by accident, or under a scope that is a stranger's.
const [registry = "", ...rest] = process.argv.slice(2);
if (!/^https?:\/\/./.test(registry) || rest.length > 0) refuse("Usage: npm run release -- REGISTRY_URL");
if (run("git", ["status", "--porcelain"]) !== "")
  refuse("A release is made of commits: commit or remove your changes first.");

install();
const changeset = join(root, "node_modules/@changesets/cli/bin.js");
if (readdirSync(join(root, ".changeset")).some((file) => file.endsWith(".md"))) {
  // Fails if git has no author, while nothing has been changed yet.
  run("git", ["var", "GIT_AUTHOR_IDENT"]);
  run(process.execPath, [join(root, "scripts/version.mjs")]);
  run("git", ["add", "--all"]);
  run("git", ["commit", "--message", "Set the versions of a release"]);
}
// After the versions are set, since the command holds its own.
build();

const env = { ...process.env, npm_config_registry: registry, "npm_config_@tinfo:registry": registry };
// On the terminal, where the registry may ask for a one-time password.
const { status } = spawnSync(process.execPath, [changeset, "publish"], { cwd: root, env, stdio: "inherit" });
console.error(
  status === 0 ? "Now run: git push --follow-tags" : "Run the same command again to publish the rest.",
);
process.exitCode = status ?? 1;
