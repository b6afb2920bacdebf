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

interface DenoGlobal {
  Deno?: { permissions?: { querySync?(permission: { name: "env" }): { state: string } } };
}

export function hostEnvironment(): Environment {
  const env = globalThis.process?.env ?? {};
  const permission = (globalThis as DenoGlobal).Deno?.permissions?.querySync?.({ name: "env" });
  if (!permission || permission.state === "granted") return env;
  // Deno throws for a variable that the program may not read. To us it is not set.
  const get = (_target: Environment, name: string): string | undefined => {
    try {
      return env[name];
    } catch {
      return undefined;
    }
  };
  return new Proxy({}, { get });
}

export function isWindows(): boolean {
  return globalThis.process?.platform === "win32";
}
