import type { Report } from "./tally.ts";

/** The folder that TINFO_SAMPLES names. CI may do without it only by saying `none`, so that it is never lost unnoticed. */
export function samplesFolder(report: Report): string | undefined {
  const samples = process.env.TINFO_SAMPLES;
  if (samples && samples !== "none") return samples;
  if (!samples && process.env.CI === "true")
    report.tally("the samples").check("TINFO_SAMPLES is not set", false);
  else report.note("SKIPPED: every comparison with the samples, because TINFO_SAMPLES names no folder");
  return undefined;
}
