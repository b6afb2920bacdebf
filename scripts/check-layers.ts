// Fails if a package imports from, or depends on, anything but the layers beneath it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { dependencyFault, importFaults } from "./layers.ts";

const packages = join(import.meta.dirname, "../packages");
const faults: string[] = [];
let fileCount = 0;
for (const owner of readdirSync(packages)) {
  const read = (file: string): string => readFileSync(join(packages, owner, file), "utf8");
  const { dependencies, peerDependencies, optionalDependencies } = JSON.parse(read("package.json"));
  for (const dependency of Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies })) {
    const fault = dependencyFault(owner, dependency);
    if (fault) faults.push(`packages/${owner}/package.json: ${fault}`);
  }
  for (const folder of ["src", "test"]) {
    for (const name of readdirSync(join(packages, owner, folder), { recursive: true, encoding: "utf8" })) {
      if (!/\.[cm]?[jt]s$/.test(name)) continue;
      const file = join(folder, name);
      fileCount++;
      for (const fault of importFaults(owner, file, read(file)))
        faults.push(`packages/${owner}/${file}: ${fault}`);
    }
  }
}
console.log(faults.length > 0 ? faults.join("\n") : `The layers hold in ${fileCount} files.`);
process.exitCode = faults.length > 0 ? 1 : 0;
