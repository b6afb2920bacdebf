import { cpSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../harness/oracle.ts";
import { CHECKOUT, shell } from "../harness/shell.ts";
import { NPM, Project } from "./user.ts";

/** Nothing listens on the port of the discard service, so a manager that looks for a registry fails. */
export const NO_REGISTRY = "http://127.0.0.1:9/";

/** Runs a step that the checks depend on. */
export function must(cwd: string, command: string, ...args: string[]): string {
  const { ok, output } = shell(cwd, command, ...args);
  if (!ok) throw new Error(`${command} ${args.join(" ")}: ${output}`);
  return output;
}

/** The checkout's files as they are now, committed in a new repository. */
export function copyOfCheckout(): string {
  const copy = scratchFolder();
  const list = (...flags: string[]): string[] =>
    must(CHECKOUT, "git", "ls-files", "-z", ...flags).split("\0");
  const deleted = list("--deleted");
  for (const file of list("--cached", "--others", "--exclude-standard")) {
    if (!deleted.includes(file)) cpSync(join(CHECKOUT, file), join(copy, file), { verbatimSymlinks: true });
  }
  must(copy, "git", "init", "--quiet", "--initial-branch=main");
  must(copy, "git", "config", "user.name", "test");
  must(copy, "git", "config", "user.email", "test@example.invalid");
  must(copy, "git", "add", "--all");
  must(copy, "git", "commit", "--quiet", "--message", "Copy the checkout");
  return copy;
}

/** Writes what `npm run tarballs` would, into another folder. */
export function packEach(destination: string): void {
  must(CHECKOUT, process.execPath, "scripts/tarballs.mjs", destination);
}

/** A project that has every package, from its tarball. */
export async function projectWithAll(): Promise<Project> {
  const project = new Project(NPM, NO_REGISTRY);
  packEach(join(project.folder, "tarballs"));
  const { ok, output } = await project.run("npm install --offline ./tarballs/*.tgz");
  if (!ok) throw new Error(output);
  return project;
}
