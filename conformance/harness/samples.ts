import { join } from "node:path";
import type { Report } from "./tally.ts";

/** The folder of databases that TINFO_SAMPLES names. */
export function samplesFolder(report: Report): string | undefined {
  return folderFrom("TINFO_SAMPLES", process.env.TINFO_SAMPLES, report);
}

/** The folder of other people's source files: TINFO_SOURCES, or else `real` beside TINFO_SAMPLES. */
export function sourcesFolder(report: Report): string | undefined {
  return folderFrom("TINFO_SOURCES", process.env.TINFO_SOURCES || besideSamples("real"), report);
}

/** The folder of Unicode's test files: TINFO_UNICODE, or else `unicode` beside TINFO_SAMPLES. */
export function unicodeFolder(report: Report): string | undefined {
  return folderFrom("TINFO_UNICODE", process.env.TINFO_UNICODE || besideSamples("unicode"), report);
}

function besideSamples(name: string): string | undefined {
  const { TINFO_SAMPLES } = process.env;
  return TINFO_SAMPLES && TINFO_SAMPLES !== "none" ? join(TINFO_SAMPLES, "..", name) : TINFO_SAMPLES;
}

/** CI may do without a folder only by saying `none`, so that it is never lost unnoticed. */
function folderFrom(variable: string, folder: string | undefined, report: Report): string | undefined {
  if (folder && folder !== "none") return folder;
  if (!folder && process.env.CI === "true")
    report.tally("the samples").check(`${variable} is not set`, false);
  else report.note(`SKIPPED: every comparison with the samples, because ${variable} names no folder`);
  return undefined;
}
