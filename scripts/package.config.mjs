// Builds the package in the current folder.
import { existsSync } from "node:fs";
import { bothFormats, preload } from "./formats.mjs";

/** @type {Record<string, string>} */
const programs = existsSync("src/bin.ts") ? { bin: "src/bin.ts" } : {};

const options = { cwd: process.cwd() };

export default [
  ...bothFormats({ index: "src/index.ts" }, programs, options),
  ...(existsSync("src/register.ts") ? [preload("register", "src/register.ts", options)] : []),
];
