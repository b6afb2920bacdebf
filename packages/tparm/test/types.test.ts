import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

test("the compiler accepts and refuses the calls in types.fixture.ts", () => {
  const program = ts.createProgram([fileURLToPath(new URL("types.fixture.ts", import.meta.url))], {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es2023.d.ts"],
    types: [],
  });
  const host = { ...ts.sys, getCanonicalFileName: String, getNewLine: () => "\n" };
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
});
