// In raw mode Ctrl-C and its kin come as bytes, and we raise their signals. Were that left to the tty, a parent such as
// npm would stop or die at the same moment, and the shell would prompt before the terminal was restored.
import { stty } from "./stty.ts";

/** stty's name for each key, the key that it usually is, and its signal. */
const KEYS = [
  ["intr", "^C", "SIGINT"],
  ["susp", "^Z", "SIGTSTP"],
  ["quit", "^\\", "SIGQUIT"],
] as const;

/** The signals of a tty's keys, by names such as `ctrl+c`. Its user may have changed a key, or taken it away. */
export function signalKeysOf(fd: number): ReadonlyMap<string, NodeJS.Signals> {
  if (process.platform === "win32") return new Map([["ctrl+c", "SIGINT"]]);
  const settings = stty(fd, "-a") ?? "";
  return new Map(
    KEYS.flatMap(([name, usual, signal]) => {
      const key = new RegExp(`\\b${name} = (\\S+);`).exec(settings)?.[1] ?? usual;
      return /^\^[A-Z\\\]^_]$/i.test(key) ? [[`ctrl+${key.slice(1).toLowerCase()}`, signal] as const] : [];
    }),
  );
}
