import { createEntry } from "@tinfo/terminfo-db";
import { expect, it } from "vitest";
import { compileSource, formatEntry, parseSource } from "../src/index.ts";

it.each([
  () => compileSource("a,", null),
  () => parseSource("a,", null),
  () => formatEntry(undefined),
  () => formatEntry(createEntry("a"), null),
])("refuses %s", (misuse) => {
  expect(misuse).toThrow(expect.objectContaining({ code: "INVALID_ARGUMENT" }));
});
