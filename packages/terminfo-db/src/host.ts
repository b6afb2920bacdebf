// The only door to the runtime. Nothing is imported, so a browser bundle needs no polyfill.

export type Environment = Readonly<Record<string, string | undefined>>;

interface Builtins {
  "node:child_process": typeof import("node:child_process");
  "node:fs": typeof import("node:fs");
  "node:tty": typeof import("node:tty");
}

/** A module of Node, Bun or Deno; `undefined` in a browser. */
export function builtinModule<Id extends keyof Builtins>(id: Id): Builtins[Id] | undefined {
  const host = globalThis.process;
  // An old Node would pass for a browser: the disk would go unsearched, and the terminal unrestored.
  if (host?.versions?.node && !host.getBuiltinModule) {
    const message = `tinfo needs Node 20.19, or 22.12 or later. This is Node ${host.versions.node}.`;
    // No TerminfoError, which tgetent and its like would turn into a status.
    throw Object.assign(new Error(message), { code: "UNSUPPORTED_NODE" });
  }
  return host?.getBuiltinModule?.(id) as Builtins[Id] | undefined;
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
