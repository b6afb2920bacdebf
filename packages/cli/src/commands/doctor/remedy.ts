// A remedy's steps, and how each shell spells them.

import type { Environment } from "@tinfo/terminfo-db";
import { isWindows } from "../../platform.ts";

export type Step =
  | { readonly set: string; readonly to: string }
  | { readonly unset: string }
  | { readonly move: string; readonly to: string }
  /** A command line for a POSIX shell. */
  | { readonly run: string };

/** A line for each shell that the user may be in. Git Bash sets MSYSTEM; Windows' own two cannot be told apart. */
export function spell(steps: readonly Step[], env: Environment): string[] {
  if (!isWindows(env) || env.MSYSTEM) return [steps.map(inPosix).join("; ")];
  return [`PowerShell: ${steps.map(inPowerShell).join("; ")}`, `cmd: ${steps.map(inCmd).join(" & ")}`];
}

export function shellWord(text: string): string {
  return /^[\w./:+@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function inPosix(step: Step): string {
  if ("set" in step) return `export ${step.set}=${shellWord(step.to)}`;
  if ("move" in step) return `mv -- ${shellWord(step.move)} ${shellWord(step.to)}`;
  return "unset" in step ? `unset ${step.unset}` : step.run;
}

function inPowerShell(step: Step): string {
  const quote = (text: string): string => `'${text.replace(/['\u2018-\u201b]/g, "$&$&")}'`;
  if ("set" in step) return `$env:${step.set} = ${quote(step.to)}`;
  if ("move" in step) return `Move-Item -LiteralPath ${quote(step.move)} ${quote(step.to)}`;
  return "unset" in step ? `Remove-Item Env:${step.unset}` : step.run;
}

function inCmd(step: Step): string {
  if ("set" in step) return `set "${step.set}=${step.to}"`;
  if ("move" in step) return `move "${step.move}" "${step.to}"`;
  return "unset" in step ? `set "${step.unset}="` : step.run;
}
