// Projects outside the checkout that have installed us and blessed, and the question that their programs ask.
import { join } from "node:path";
import { scratchFolder } from "../harness/oracle.ts";
import { must, NO_REGISTRY, packEach } from "../install/packed.ts";
import { type Manager, Project } from "../install/user.ts";
import { installPackage } from "../runtimes/install.ts";

/** Prints 256 through us. blessed alone cannot read this entry, and prints the 8 of its own xterm. */
export const PRINT_COLORS = 'console.log(String(blessed.tput("tmux-256color").colors));';

/** A folder with our four tarballs, and those of blessed and neo-blessed. */
export function packAll(): string {
  const folder = scratchFolder();
  const ours = join(folder, "ours");
  packEach(ours);
  must(folder, "bash", "-c", "mv ours/tinfo-{blessed,terminfo-db,tparm,tputs}-*.tgz .");
  const theirs = [installPackage("blessed", "0.1.81", ""), installPackage("neo-blessed", "0.2.0", "")];
  must(folder, "npm", "pack", "--ignore-scripts", ...theirs);
  return folder;
}

export async function projectWith(manager: Manager, tarballs: string): Promise<Project> {
  const project = new Project(manager, NO_REGISTRY);
  const { ok, output } = await project.run(`${manager.add} --offline ${tarballs}`);
  if (!ok) throw new Error(output);
  return project;
}
