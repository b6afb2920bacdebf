/** Whether job control has put us in the background, where to read the terminal or change its settings would stop us. */
export function isInBackground(): boolean {
  if (process.platform === "win32") return false;
  try {
    const [own, foreground] = processGroups();
    return Number(foreground) > 0 && own !== foreground;
  } catch {
    // The permission model forbids the question, and all that would stop us too.
    return false;
  }
}

/** Whether the shell waits for us. It does not if a parent such as npm leads the job, and has stopped. */
export function leadsJob(): boolean {
  try {
    return Number(processGroups()[0]) === process.pid;
  } catch {
    return false;
  }
}

/** Our own process group, and the terminal's foreground group, which is not positive if there is no terminal. */
function processGroups(): (string | undefined)[] {
  if (process.platform === "linux" || process.platform === "android") {
    const stat = process.getBuiltinModule("node:fs").readFileSync("/proc/self/stat", "latin1");
    const [, , own, , , foreground] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return [own, foreground];
  }
  const args = ["-o", "pgid=", "-o", "tpgid=", "-p", String(process.pid)];
  const { stdout } = process.getBuiltinModule("node:child_process").spawnSync("ps", args);
  return String(stdout).trim().split(/\s+/);
}
