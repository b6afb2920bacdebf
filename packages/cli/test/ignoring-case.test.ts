import fs from "node:fs";
import { join } from "node:path";
import { loadEntry } from "@tinfo/terminfo-db";
import { afterEach, describe, expect, it, vi } from "vitest";
import { scratch, tic } from "./scratch.ts";

afterEach(() => vi.restoreAllMocks());

/** A new folder below which names keep their case but are found in any, as on Windows, macOS and FAT. */
function folderThatIgnoresCase() {
  const root = scratch();
  const { readdirSync, existsSync } = fs;
  const resolve = (path) => {
    if (typeof path !== "string" || !path.startsWith(root)) return path;
    const parts = path.slice(root.length).split(/[/\\]/).filter(Boolean);
    return parts.reduce((folder, part) => {
      const names = existsSync(folder) ? readdirSync(folder) : [];
      return join(folder, names.find((name) => name.toLowerCase() === part.toLowerCase()) ?? part);
    }, root);
  };
  for (const name of ["exists", "lstat", "mkdir", "open", "readdir", "readFile", "rename", "writeFile"]) {
    const real = fs[`${name}Sync`];
    vi.spyOn(fs, `${name}Sync`).mockImplementation((...args) => real(...args.map(resolve)));
  }
  const { symlinkSync } = fs;
  vi.spyOn(fs, "symlinkSync").mockImplementation((target, path) => symlinkSync(target, resolve(path)));
  return root;
}

const columnsOf = (root, names) =>
  names.split(" ").map((name) => loadEntry(name, { searchPath: [root], builtin: false }).number("cols"));

describe("a tree on a file system that ignores case", () => {
  it("holds Eterm, eterm and emu, and their aliases", async () => {
    const root = folderThatIgnoresCase();
    const source = "Eterm|Ec|x y, cols#1,\neterm|ec|x y, cols#2,\nemu|hp1a|hp1A|x y, cols#3,\n";
    expect(await tic(root, source)).toMatchObject({ status: 0, stderr: "" });
    expect(columnsOf(root, "Eterm Ec eterm ec emu hp1a hp1A")).toEqual([1, 1, 2, 2, 3, 3, 3]);
  });

  it("keeps apart two entries that differ in a later letter, through updates too", async () => {
    const root = folderThatIgnoresCase();
    await tic(root, "aab|x y, cols#1,");
    await tic(root, "aaB|x y, cols#2,");
    expect(columnsOf(root, "aab aaB")).toEqual([1, 2]);
    await tic(root, "aab|x y, cols#3,\naaB|x y, cols#4,\n");
    expect(columnsOf(root, "aab aaB")).toEqual([3, 4]);
    expect((await tic(root, "aAb|x y, cols#5,")).stderr).toContain('"aAb" was not written');
    expect(columnsOf(root, "aab aaB")).toEqual([3, 4]);
  });

  it("updates a tree whose folders are letters", async () => {
    const [root, other] = [folderThatIgnoresCase(), scratch()];
    await tic(join(other, "old"), "Eterm|x y, cols#1,");
    fs.mkdirSync(join(root, "E"));
    const [folder] = fs.readdirSync(join(other, "old"));
    fs.writeFileSync(join(root, "E/Eterm"), fs.readFileSync(join(other, "old", folder, "Eterm")));
    await tic(root, "Eterm|x y, cols#2,\neterm|x y, cols#3,\nemu|x y, cols#4,\n");
    expect(columnsOf(root, "Eterm eterm emu")).toEqual([2, 3, 4]);
  });
});
