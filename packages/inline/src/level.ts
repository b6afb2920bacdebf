// What a program sets as `style.level`, as for its `--color` flag, holds for all that it shows on that stream.
import { type ColorLevel, type Span, style } from "@tinfo/style";
import type { Environment } from "@tinfo/terminfo-db";

export function forcedLevelOf(stream: object): ColorLevel | undefined {
  const fd = Reflect.get(stream, "fd");
  return fd === 1 ? style.forcedLevel : fd === 2 ? style.stderr.forcedLevel : undefined;
}

/** `undefined` stands for the process's own. */
export function environmentFor(stream: object): Environment | undefined {
  const level = forcedLevelOf(stream);
  return level === undefined ? undefined : { ...process.env, FORCE_COLOR: String(level) };
}

/** Level 0 takes away the attributes too, which FORCE_COLOR=0 leaves. */
export function atLevelOf(stream: object, spans: readonly Span[]): readonly Span[] {
  return forcedLevelOf(stream) === 0 ? spans.map(({ text }) => ({ text })) : spans;
}
