// Watches Node's CommonJS loader, through which blessed comes even when a program imports it.

type Listener = (filename: string, exports: unknown) => void;

interface Loader {
  readonly prototype: { load(this: NodeJS.Module, filename: string, ...rest: unknown[]): unknown };
  readonly _cache?: Readonly<Record<string, NodeJS.Module | undefined>>;
}

/** In the global registry, so that a second copy of this package sees the mark too. */
const WATCHED = Symbol.for("@tinfo/blessed.watched");

/** Reports each CommonJS module that has been loaded, and each later one before anything can use it. */
export function watchModules(listener: Listener): void {
  const loader = process.getBuiltinModule("node:module") as unknown as Loader;
  if (Object.hasOwn(loader, WATCHED)) return;
  Object.defineProperty(loader, WATCHED, { value: true });

  // Node 20 has no module.registerHooks, and a transpiler may replace a handler in require.extensions.
  const { load } = loader.prototype;
  loader.prototype.load = function (this: NodeJS.Module, filename: string, ...rest: unknown[]): unknown {
    const result = load.call(this, filename, ...rest);
    listener(filename, this.exports);
    return result;
  };
  for (const [filename, module] of Object.entries(loader._cache ?? {})) {
    if (module?.loaded) listener(filename, module.exports);
  }
}
