// Turns the pending changesets into versions and changelogs: those of the packages, and that of the whole stack.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, root, run } from "./workspace.mjs";

const TITLE = "# tinfo\n";

/**
 * @param {string} folder
 * @returns {string}
 */
function versionIn(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).version;
}

/**
 * The whole stack takes the largest step that any package took.
 * @param {string} version
 * @param {{ before: string, after: string }[]} steps
 * @returns {string}
 */
function raise(version, steps) {
  const places = steps.map(({ before, after }) =>
    after.split(".").findIndex((part, place) => part !== before.split(".")[place]),
  );
  const raised = Math.min(...places);
  return version
    .split(".")
    .map((part, place) => (place < raised ? part : place === raised ? Number(part) + 1 : 0))
    .join(".");
}

install();
const packages = readdirSync(join(root, "packages")).map((name) => {
  const folder = join(root, "packages", name);
  return { name, folder, before: versionIn(folder) };
});
run(process.execPath, [join(root, "node_modules/@changesets/cli/bin.js"), "version"]);
const steps = packages
  .map((each) => ({ ...each, after: versionIn(each.folder) }))
  .filter(({ before, after }) => before !== after);

if (steps.length > 0) {
  const version = raise(versionIn(root), steps);
  const manifest = join(root, "package.json");
  writeFileSync(
    manifest,
    readFileSync(manifest, "utf8").replace(/"version": ".*"/, `"version": "${version}"`),
  );

  const changelog = join(root, "CHANGELOG.md");
  const earlier = existsSync(changelog) ? readFileSync(changelog, "utf8").slice(TITLE.length) : "";
  const lines = steps.map(({ name, after }) => `- [${name} ${after}](packages/${name}/CHANGELOG.md)\n`);
  const intro = "The whole stack now has these versions. Each changelog says what is different.";
  writeFileSync(changelog, `${TITLE}\n## ${version}\n\n${intro}\n\n${lines.join("")}${earlier}`);
}
for (const { name, before, after } of steps) console.log(`${name}: ${before} → ${after}`);
