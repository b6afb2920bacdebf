import assert from "node:assert/strict";
import {
  type Argument,
  type ArgumentsOf,
  type CompileOptions,
  compile,
  TparmError,
  type TparmErrorCode,
  tiparm,
  tparm,
} from "@tinfo/tparm";

const cup = "\x1b[%i%p1%d;%p2%dH";
const position: ArgumentsOf<typeof cup> = [4, 9];
assert.equal(tparm(cup, ...position), "\x1b[5;10H");
assert.equal(tiparm(cup, 0, 0), "\x1b[1;1H");

const mixed: Argument[] = [true, "title", undefined];
assert.equal(tparm("%?%p1%t%p2%s%;%p3%d", ...mixed), "title0");

const options: CompileOptions = { staticVariables: new Int32Array(26) };
const count: (step: number) => string = compile("%gA%p1%+%PA%gA%d", options);
assert.deepEqual([count(2), count(3), options.staticVariables?.[0]], ["2", "5", 5]);

const code: TparmErrorCode = "WIDTH_TOO_LARGE";
assert.throws(
  () => tparm("%p1%99999d", 1),
  (error) => error instanceof TparmError && error.code === code && error.name === "TparmError",
);
// @ts-expect-error A format is a string.
assert.throws(() => tparm(1), TparmError);
