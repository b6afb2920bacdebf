// Some libraries, such as listr2, hand on a copy of a tty stream with a `write` of their own. Node keeps `isTTY` and the
// events on the stream's prototype, so the copy lacks them.
import type { Stream } from "./terminal.ts";

const adapters = /* @__PURE__ */ new WeakMap<Stream, Stream>();

/** The output itself, or for one that wraps a terminal, a stream that says so. Every write still goes through it. */
export function asTerminal(output: Stream): Stream {
  if (output.isTTY !== undefined) return output;
  const adapter = adapters.get(output) ?? adapt(output);
  adapters.set(output, adapter);
  return adapter;
}

function adapt(output: Stream & { readonly fd?: unknown }): Stream {
  const write = (...args: Parameters<Stream["write"]>): unknown => output.write(...args);
  const { fd } = output;
  const tty = fd === 1 ? globalThis.process?.stdout : fd === 2 ? globalThis.process?.stderr : undefined;
  if (tty?.isTTY) {
    // The size is inherited, since that of the copy is the one that the window had when it was made.
    const _refreshSize = (): void => Reflect.get(tty, "_refreshSize")?.call(tty);
    return Object.assign(Object.create(tty), {
      write,
      _refreshSize,
      on: tty.on.bind(tty),
      off: tty.off.bind(tty),
    });
  }
  // Only a terminal has a size.
  if (tty || !output.rows || !output.columns) return output;
  return {
    isTTY: true,
    write,
    on: (event, listener) => output.on?.(event, listener),
    off: (event, listener) => output.off?.(event, listener),
    get rows(): number | undefined {
      return output.rows;
    },
    get columns(): number | undefined {
      return output.columns;
    },
  };
}
