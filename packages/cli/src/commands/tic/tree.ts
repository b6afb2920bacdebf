// Everything is written to a hidden folder in the tree and then renamed, so a reader sees an old file or a new one.
import fs from "node:fs";
import { basename, join, sep } from "node:path";
import { type Entry, encodeEntry } from "@tinfo/terminfo-db";
import { CommandError } from "../../command.ts";
import { oneLine } from "../../io.ts";
import { flush } from "./flush.ts";
import { type Item, layOut } from "./layout.ts";
import { isLeftOver } from "./owner.ts";

const STAGE = /^\.tic-(\d+)-\w{6}$/;
const LONGEST_STAGE_MS = 60_000;

/** Returns the names that were left out, since the file system cannot tell them from others. */
export async function updateTree(root: string, entries: Entry[]): Promise<string[]> {
  const compiled = entries.map((entry) => ({
    names: [entry.name, ...entry.aliases],
    bytes: encodeEntry(entry),
  }));
  fs.mkdirSync(root, { recursive: true });
  removeAbandonedStages(root);
  const stage = fs.mkdtempSync(join(root, `.tic-${process.pid}-`));
  try {
    const ignoresCase = fs.existsSync(join(root, basename(stage).toUpperCase()));
    const { items, crowdedOut } = layOut(root, compiled, ignoresCase);
    await install(root, stage, items);
    return crowdedOut;
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}

async function install(root: string, stage: string, items: Item[]): Promise<void> {
  const folders = [...new Set(items.map(({ folder }) => folder))];
  const present = new Set(folders.filter((folder) => isUsableFolder(root, folder)));
  await writeStage(stage, folders, items);
  // A new folder moves in one step.
  const moved = new Set(folders.filter((name) => !present.has(name) && moveFolder(stage, root, name)));
  for (const { folder, name } of items) {
    if (!moved.has(folder)) fs.renameSync(join(stage, folder, name), join(root, folder, name));
  }
  await flush([root, ...folders.map((folder) => join(root, folder))]);
}

async function writeStage(stage: string, folders: string[], items: Item[]): Promise<void> {
  const usesLinks = hasLinks(stage);
  const files: string[] = [];
  for (const folder of folders) fs.mkdirSync(join(stage, folder));
  for (const { folder, name, bytes, linkTo } of items) {
    const path = stage + sep + folder + sep + name;
    if (linkTo && usesLinks) {
      fs.symlinkSync(linkTo.folder === folder ? linkTo.name : `../${linkTo.folder}/${linkTo.name}`, path);
    } else {
      fs.writeFileSync(path, bytes, { flag: "wx" });
      files.push(path);
    }
  }
  await flush([...files, ...folders.map((folder) => join(stage, folder))]);
}

/** Whether a link can be made and followed. On Windows that depends on who follows it, so copies are always used. */
function hasLinks(stage: string): boolean {
  if (process.platform === "win32") return false;
  try {
    fs.symlinkSync(".", join(stage, "link"));
    return fs.existsSync(join(stage, "link", "link"));
  } catch {
    return false;
  }
}

/** Whether a letter's folder is there. A link is refused, since it could lead out of the tree. */
function isUsableFolder(root: string, folder: string): boolean {
  const path = join(root, folder);
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return false;
  if (stats.isDirectory()) return true;
  throw new CommandError(
    `${oneLine(path)} is ${stats.isSymbolicLink() ? "a link" : "a file"}, but a folder of entries is needed there. Move or remove it.`,
  );
}

function removeAbandonedStages(root: string): void {
  for (const name of fs.readdirSync(root)) {
    const pid = STAGE.exec(name)?.[1];
    const path = join(root, name);
    if (pid && isLeftOver(path, pid, LONGEST_STAGE_MS)) fs.rmSync(path, { recursive: true, force: true });
  }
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
