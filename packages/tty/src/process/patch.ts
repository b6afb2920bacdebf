import type { Stop } from "../streams.ts";

// biome-ignore lint/suspicious/noExplicitAny: it stands for any method
type Method = (this: any, ...args: any[]) => unknown;

/** Our wrappers that could not be taken off, because another lay on top, and what each had wrapped. */
const abandoned = /* @__PURE__ */ new WeakMap<Method, Method>();

/**
 * Wraps a method until the result is called. Whoever wraps it after us still calls ours and must not lose theirs, so
 * ours may stay behind, as a wrapper that does nothing and holds nothing of ours.
 */
export function patch(owner: object, name: string, wrap: (original: Method) => Method): Stop {
  const original = beneathAbandoned(Reflect.get(owner, name));
  const isOwn = Object.hasOwn(owner, name);
  const target = { method: wrap(original) };
  const wrapper = forwardTo(target);
  Reflect.set(owner, name, wrapper);
  return () => {
    target.method = original;
    if (Reflect.get(owner, name) !== wrapper) abandoned.set(wrapper, original);
    else if (isOwn) Reflect.set(owner, name, beneathAbandoned(original));
    else Reflect.deleteProperty(owner, name);
  };
}

function beneathAbandoned(method: Method): Method {
  const inner = abandoned.get(method);
  return inner ? beneathAbandoned(inner) : method;
}

/** A function of its own, so that the wrapper's scope is `target` alone. */
function forwardTo(target: { method: Method }): Method {
  return function (this: unknown, ...args: unknown[]): unknown {
    return target.method.apply(this, args);
  };
}
