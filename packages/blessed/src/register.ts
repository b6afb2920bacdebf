// Patches every copy of blessed that the program loads. It is built as CommonJS alone, for `require` and `module`.
import { patchBlessed } from "./index.ts";
import { isTputOfBlessed } from "./installed.ts";
import { watchModules } from "./loader.ts";

watchModules((filename: string, exports: unknown): void => {
  if (isTputOfBlessed(filename)) patchBlessed({ Tput: exports });
});

// A bundle, or Jest, has a loader of its own that cannot be watched.
if (!(module instanceof process.getBuiltinModule("node:module"))) {
  for (const Tput of bundledCopies()) patchBlessed({ Tput });
}

/** A bundler follows only a literal path, and passes over a missing one only directly inside `try`. */
function bundledCopies(): unknown[] {
  const copies: unknown[] = [];
  try {
    copies.push(require("blessed/lib/tput.js"));
  } catch {
    // Not installed.
  }
  try {
    copies.push(require("neo-blessed/lib/tput.js"));
  } catch {
    // Not installed.
  }
  return copies;
}
