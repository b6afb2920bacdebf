// Never run: types.test.ts hands this file to the compiler.
import { compile, tiparm, tparm } from "../src/index.ts";

type Format<Parameters> = string & { readonly __parameters: Parameters };
declare const cup: Format<[row: number, column: number]>;
declare const pfkey: Format<[key: number, text: string]>;
declare const sgr: Format<[standout?: boolean, underline?: boolean]>;
declare const plain: string;
declare const absent: string | undefined;

tparm(cup, 1, 2) satisfies string;
tparm(cup, true, false);
tparm(pfkey, 1, "ls");
tparm(sgr);
tparm(sgr, 1, true);
tparm(sgr, undefined, 0);
tparm(plain);
tparm(plain, 1, "two", true);
tparm("%p1%d", ...[1, 2].map(Number));
tparm(absent ?? cup, 1);
compile(cup)(1, 2) satisfies string;
compile(plain, { staticVariables: new Int32Array(26) })(1, "two");

// @ts-expect-error too few arguments
tparm(cup, 1);
// @ts-expect-error too few arguments
tiparm(cup, 1);
// @ts-expect-error too few arguments
compile(cup)(1);
// @ts-expect-error too many arguments
tparm(cup, 1, 2, 3);
// @ts-expect-error text for a number
tparm(cup, 1, "2");
// @ts-expect-error text for a boolean
compile(sgr)("bold");
// @ts-expect-error a number for text
tparm(pfkey, 1, 2);
// @ts-expect-error no format takes an object
tparm(plain, {});
// @ts-expect-error the capability may be absent
tparm(absent, 1);
