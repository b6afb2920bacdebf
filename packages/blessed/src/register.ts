// Patches every copy of blessed that the program loads. It is built as CommonJS, for `require` and `module`.
import { patchBlessed } from "./index.ts";
import { isTputOfBlessed } from "./installed.ts";
import { watchModules } from "./loader.ts";

watchModules((filename: string, exports: unknown): void => {
  if (isTputOfBlessed(filename)) patchBlessed({ Tput: exports });
});

// A bundle has a loader of its own that cannot be watched, and so has Bun.
if (process.versions.bun || !(module instanceof process.getBuiltinModule("node:module"))) {
  for (const Tput of resolvableCopies()) patchBlessed({ Tput });
}

/** A bundler follows only a literal path, and passes over a missing one only directly inside `try`. */
function resolvableCopies(): unknown[] {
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
