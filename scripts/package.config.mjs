// Builds the package in the current folder.
import { existsSync } from "node:fs";
import { bothFormats } from "./formats.mjs";

/** @type {Record<string, string>} */
const programs = existsSync("src/bin.ts") ? { bin: "src/bin.ts" } : {};

export default bothFormats({ index: "src/index.ts" }, programs, { cwd: process.cwd() });
