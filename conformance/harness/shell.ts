import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const CHECKOUT: string = join(import.meta.dirname, "../..");

/** A tool that the workspace has installed. */
export function tool(name: string, owner: "." | "conformance" = "."): string {
  return join(CHECKOUT, owner, "node_modules/.bin", name);
}

/** Runs a command as a user would in `cwd`. Gives its output, or on failure its status and all that it printed. */
export function shell(cwd: string, command: string, ...args: string[]): { ok: boolean; output: string } {
  // npm hands its own settings down to scripts, and they would tie the command to this checkout.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_local_prefix)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), TERM: "xterm-256color", FORCE_COLOR: undefined };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    timeout: 600_000,
  });
  return status === 0
    ? { ok: true, output: stdout }
    : { ok: false, output: `${error ?? status}: ${stdout}${stderr}` };
}
