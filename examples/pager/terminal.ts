// npm run demo [FILE]
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { newterm } from "@tinfo/curses";
import { page } from "./pager.ts";

try {
  const named = process.argv[2];
  const file = named ? resolve(process.env.INIT_CWD ?? ".", named) : `${import.meta.dirname}/pager.ts`;
  const bytes = readFileSync(file);
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  const screen = newterm(null, process.stdout, process.stdin, { mouse: true, fallback: true });
  await page(screen, basename(file), new TextDecoder(encoding).decode(bytes));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
