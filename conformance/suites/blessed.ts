// @tinfo/blessed beneath other people's programs, under each way of loading it, and beside ncurses.
import { checkBundles } from "../blessed/bundles.ts";
import { compareCapabilities } from "../blessed/capabilities.ts";
import { checkOtherCopies, checkWaysOfLoading } from "../blessed/loading.ts";
import { runPrograms } from "../blessed/programs.ts";
import { packAll, projectWith } from "../blessed/projects.ts";
import type { Report } from "../harness/tally.ts";
import { MANAGERS } from "../install/user.ts";

export default async function blessed(report: Report): Promise<void> {
  const tarballs = packAll();
  for (const manager of MANAGERS.filter(({ label }) => label === "npm" || label === "pnpm")) {
    const project = await projectWith(manager, `${tarballs}/*.tgz`);
    await checkWaysOfLoading(report.tally(`${manager.label}: ways of loading, on three Nodes`), project);
    await checkOtherCopies(
      report.tally(`${manager.label}: a command's own copy, and an unknown one`),
      project,
    );
    await checkBundles(report.tally(`${manager.label}: bundles with no database`), project);
  }
  await runPrograms(report);
  compareCapabilities(report);
}
