// Copies of the example and the puppet, in a folder where "ink" is the version under test.
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../harness/oracle.ts";
import { CHECKOUT } from "../harness/shell.ts";
import { install, installPackage, node } from "../runtimes/install.ts";

export interface Project {
  readonly name: string;
  /** A shell command that runs a file, which is named by its path in the checkout. */
  command(file: string, ...args: string[]): string;
}

export const EXAMPLE = "examples/ink/main.ts";
export const PUPPET = "conformance/ink/puppet.ts";

export function withInk6(): Project {
  return project("Ink 6.8", process.execPath, CHECKOUT);
}

export function withInk8(): Project {
  const folder = scratchFolder();
  for (const path of ["examples/ink", PUPPET]) {
    cpSync(join(CHECKOUT, path), join(folder, path), { recursive: true });
  }
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const ink = installPackage("ink", "8.0.0", "");
  const links = { ink, react: join(ink, "../react"), "@tinfo/inline": join(CHECKOUT, "packages/inline") };
  mkdirSync(join(folder, "node_modules/@tinfo"), { recursive: true });
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, "node_modules", name));
  return project("Ink 8.0", install(node("22.12.0")), folder);
}

function project(name: string, executable: string, root: string): Project {
  const tsx = import.meta.resolve("tsx");
  return {
    name,
    command: (file, ...args) => `'${executable}' --import '${tsx}' '${join(root, file)}' ${args.join(" ")}`,
  };
}
