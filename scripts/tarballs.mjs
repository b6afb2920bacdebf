// Packs each built package for installing from files, into the folder given, or else tarballs/.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { root, run } from "./workspace.mjs";

/**
 * Copies a package, with a manifest that sends no manager to a registry for its siblings, where their names may be a
 * stranger's. They become optional peers with no range, which each manager links if it has them, and never looks up.
 * @param {string} source
 * @param {string} copy
 * @returns {void}
 */
function stage(source, copy) {
  const {
    dependencies = {},
    devDependencies,
    scripts,
    ...manifest
  } = JSON.parse(readFileSync(join(source, "package.json"), "utf8"));
  const files = readdirSync(source).filter((file) => file === "README.md" || manifest.files.includes(file));
  for (const file of files) cpSync(join(source, file), join(copy, file), { recursive: true });
  cpSync(join(root, "LICENSE"), join(copy, "LICENSE"));
  const siblings = Object.keys(dependencies).filter((name) => name.startsWith("@tinfo/"));
  for (const name of siblings) delete dependencies[name];
  const peerDependenciesMeta = Object.fromEntries(siblings.map((name) => [name, { optional: true }]));
  const staged = { ...manifest, private: true, dependencies, peerDependenciesMeta };
  writeFileSync(join(copy, "package.json"), `${JSON.stringify(staged, null, 2)}\n`);
}

const destination = resolve(process.argv[2] ?? join(root, "tarballs"));
mkdirSync(destination, { recursive: true });
// Those of an earlier version would match the same patterns.
for (const file of readdirSync(destination))
  if (/^tinfo-[a-z].*\.tgz$/.test(file)) rmSync(join(destination, file));

const staging = mkdtempSync(join(tmpdir(), "tinfo-"));
process.on("exit", () => rmSync(staging, { recursive: true }));
const names = readdirSync(join(root, "packages"));
for (const name of names) stage(join(root, "packages", name), join(staging, name));
process.stdout.write(
  run("npm", ["pack", "--pack-destination", destination, ...names.map((name) => join(staging, name))]),
);
