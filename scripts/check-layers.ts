// Fails if a package imports from, or depends on, anything but the layers beneath it,
// if its files or folders import in a circle, or if it handles the terminal past @tinfo/tty.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { folderCircles, importCircles } from "./circles.ts";
import { dependencyFault, importFaults, ownershipFaults } from "./layers.ts";

const packages = join(import.meta.dirname, "../packages");

/** Their folders sort files by format, and are no layers: the formats and the search refer to each other. */
const ONE_UNIT = ["terminfo-db", "terminfo-source"];

/** A package's code, by its paths within the package. */
function sourcesOf(owner: string): Map<string, string> {
  const folder = join(packages, owner);
  const files = readdirSync(folder)
    .filter((name) => name === "src" || name === "test")
    .flatMap((name) =>
      readdirSync(join(folder, name), { recursive: true, encoding: "utf8" }).map((file) => `${name}/${file}`),
    )
    .filter((file) => /\.[cm]?[jt]s$/.test(file));
  return new Map(files.map((file) => [file.replaceAll("\\", "/"), readFileSync(join(folder, file), "utf8")]));
}

const faults: string[] = [];
let fileCount = 0;
for (const owner of readdirSync(packages)) {
  const manifest = readFileSync(join(packages, owner, "package.json"), "utf8");
  const { dependencies, peerDependencies, optionalDependencies } = JSON.parse(manifest);
  for (const dependency of Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies })) {
    const fault = dependencyFault(owner, dependency);
    if (fault) faults.push(`packages/${owner}/package.json: ${fault}`);
  }
  const sources = sourcesOf(owner);
  fileCount += sources.size;
  for (const [file, source] of sources) {
    for (const fault of [...importFaults(owner, file, source), ...ownershipFaults(owner, file, source)])
      faults.push(`packages/${owner}/${file}: ${fault}`);
  }
  const amongFolders = ONE_UNIT.includes(owner) ? [] : folderCircles(sources);
  for (const circle of [...importCircles(sources), ...amongFolders])
    faults.push(`packages/${owner}: an import circle: ${circle.join(" → ")}`);
}
console.log(faults.length > 0 ? faults.join("\n") : `The layers hold in ${fileCount} files, with no circle.`);
process.exitCode = faults.length > 0 ? 1 : 0;
