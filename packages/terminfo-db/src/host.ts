// The only door to the runtime. Nothing is imported, so a browser bundle needs no polyfill.

export type Environment = Readonly<Record<string, string | undefined>>;

interface Builtins {
  "node:child_process": typeof import("node:child_process");
  "node:fs": typeof import("node:fs");
  "node:tty": typeof import("node:tty");
}

/** A module of Node, Bun or Deno; `undefined` in a browser. */
export function builtinModule<Id extends keyof Builtins>(id: Id): Builtins[Id] | undefined {
  return globalThis.process?.getBuiltinModule?.(id) as Builtins[Id] | undefined;
}

export function hostEnvironment(): Environment {
  return globalThis.process?.env ?? {};
}

export function isWindows(): boolean {
  return globalThis.process?.platform === "win32";
}
