import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ROOT = join(import.meta.dirname, "..");

export const SYSTEM_TREES = ["/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo"];

/** An environment with nothing in it that steers ncurses or us. */
export const CLEAN_ENV: Record<string, string> = { PATH: process.env.PATH ?? "", LC_ALL: "C" };

/** Compiles a C program, given by its path below `conformance/`, and returns the executable's path. */
export function compileC(source: string, libraries: string[] = ["ncursesw", "tinfo"]): string {
  const folder = join(ROOT, ".cache");
  mkdirSync(folder, { recursive: true });
  const executable = join(folder, source.replace(/\.c$/, "").replaceAll("/", "-"));
  const links = libraries.map((library) => `-l${library}`);
  // Renamed into place, since another suite may be running the same program.
  const built = `${executable}.${process.pid}`;
  execFileSync("cc", ["-O2", "-Wall", "-o", built, join(ROOT, source), ...links], { stdio: "inherit" });
  renameSync(built, executable);
  return executable;
}

/** Runs a program to its end. Input and output are byte strings. */
export function ask(program: string, args: string[], input = "", env: Record<string, string> = {}): string {
  try {
    return execFileSync(program, args, {
      input: Buffer.from(input, "latin1"),
      env: { ...CLEAN_ENV, ...env },
      encoding: "latin1",
      maxBuffer: 1 << 29,
    });
  } catch (error) {
    // A program that needs none of its input may end before we have written it.
    const { code, status, stdout } = error as { code?: string; status: number | null; stdout: string };
    if (code === "EPIPE" && status === 0) return stdout;
    throw error;
  }
}

export function toHex(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString("hex");
}

export function fromHex(hex: string): string {
  return Buffer.from(hex, "hex").toString("latin1");
}

/** The file of every installed entry by name, aliases left out. Found without our own code. */
export function installedFiles(): Map<string, string> {
  const files = new Map<string, string>();
  for (const tree of SYSTEM_TREES) {
    for (const item of readdirSync(tree, { recursive: true, withFileTypes: true })) {
      if (item.isFile() && item.parentPath !== tree && !files.has(item.name)) {
        files.set(item.name, join(item.parentPath, item.name));
      }
    }
  }
  if (files.size < 1000) throw new Error(`Only ${files.size} entries are installed: install ncurses-term.`);
  return files;
}

export function installedNames(): string[] {
  return [...installedFiles().keys()].sort();
}

/** A new empty folder, removed when the process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "tinfo-"));
  if (scratchFolders.push(folder) === 1) process.on("exit", removeScratchFolders);
  return folder;
}

const scratchFolders: string[] = [];

function removeScratchFolders(): void {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
}
