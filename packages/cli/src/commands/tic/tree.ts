// Everything is written to a hidden folder in the tree and then renamed, so a reader sees an old file or a new one.
import fs from "node:fs";
import { join, sep } from "node:path";
import { type Entry, encodeEntry, isTerminalName } from "@tinfo/terminfo-db";
import { CommandError } from "../../command.ts";
import { oneLine } from "../../io.ts";
import { codeOf } from "../../system-error.ts";
import { hasEnded } from "./owner.ts";

/** One name in the tree. */
interface Item {
  readonly folder: string;
  readonly name: string;
  readonly bytes: Uint8Array;
  /** For an alias, the item that is the file. */
  readonly linkTo: Item | undefined;
}

const STAGE = /^\.tic-(\d+)-\w{6}$/;

export function updateTree(root: string, entries: Entry[]): void {
  const items = plan(root, entries);
  const folders = new Set(items.map(({ folder }) => folder));
  fs.mkdirSync(root, { recursive: true });
  const present = new Set([...folders].filter((folder) => isUsableFolder(root, folder)));
  removeAbandonedStages(root);
  const stage = fs.mkdtempSync(join(root, `.tic-${process.pid}-`));
  try {
    for (const folder of folders) fs.mkdirSync(join(stage, folder));
    const staged = items.filter((item) => write(stage, item));
    // A new folder moves in one step.
    const moved = new Set([...folders].filter((name) => !present.has(name) && moveFolder(stage, root, name)));
    for (const { folder, name } of staged) {
      if (!moved.has(folder)) fs.renameSync(join(stage, folder, name), join(root, folder, name));
    }
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}

/** Files come before links, so that no old entry gives way to a link that leads nowhere yet. */
function plan(root: string, entries: Entry[]): Item[] {
  const folderOf = folderNamer(root);
  const taken = new Set<string>();
  const files: Item[] = [];
  const links: Item[] = [];
  // A later entry takes a name from an earlier one, whose file then goes under the first name that it has left.
  for (const entry of entries.toReversed()) {
    const bytes = encodeEntry(entry);
    let file: Item | undefined;
    for (const name of [entry.name, ...entry.aliases]) {
      if (taken.has(name) || !isTerminalName(name)) continue;
      taken.add(name);
      const item = { folder: folderOf(name), name, bytes, linkTo: file };
      (file ? links : files).push(item);
      file ??= item;
    }
  }
  return files.concat(links);
}

/** Folders are named by first letter, or by its code in hex where the tree already has that, and on macOS. */
function folderNamer(root: string): (name: string) => string {
  const existing = fs.existsSync(root) ? fs.readdirSync(root) : [];
  const usesHex = process.platform === "darwin" || existing.some((name) => /^[3-7][\da-f]$/.test(name));
  return (name) =>
    usesHex && !existing.includes(name.charAt(0)) ? name.charCodeAt(0).toString(16) : name.charAt(0);
}

/** Whether a letter's folder is there. A link is refused, since it could lead out of the tree. */
function isUsableFolder(root: string, folder: string): boolean {
  const path = join(root, folder);
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return false;
  if (stats.isDirectory()) return true;
  throw new CommandError(
    `${oneLine(path)} is ${stats.isSymbolicLink() ? "a link" : "a file"}, where a folder of entries belongs. Move it away.`,
  );
}

function removeAbandonedStages(root: string): void {
  for (const name of fs.readdirSync(root)) {
    const pid = STAGE.exec(name)?.[1];
    if (pid && hasEnded(Number(pid))) fs.rmSync(join(root, name), { recursive: true, force: true });
  }
}

/** Returns whether the item has a file or a link of its own. */
function write(stage: string, { folder, name, bytes, linkTo }: Item): boolean {
  const path = stage + sep + folder + sep + name;
  if (linkTo) {
    try {
      fs.symlinkSync(linkTo.folder === folder ? linkTo.name : `../${linkTo.folder}/${linkTo.name}`, path);
      return true;
    } catch (error) {
      // Where case is ignored, hp2621A is already there as hp2621a.
      if (codeOf(error) === "EEXIST") return false;
      // Windows and FAT may have no links to give. A copy serves as well.
      if (!["EPERM", "ENOTSUP", "ENOSYS"].includes(codeOf(error) ?? "")) throw error;
    }
  }
  fs.writeFileSync(path, bytes, { flag: "wx" });
  return true;
}

/** Returns false if another process has made the folder in the meantime. */
function moveFolder(stage: string, root: string, folder: string): boolean {
  try {
    fs.renameSync(join(stage, folder), join(root, folder));
    return true;
  } catch (error) {
    if (isUsableFolder(root, folder)) return false;
    throw error;
  }
}
