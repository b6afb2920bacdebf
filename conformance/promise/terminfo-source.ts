import assert from "node:assert/strict";
import * as source from "@tinfo/terminfo-source";

const text = "# ours\nbase|the base,\n\tam, cols#80, bel=^G, Tc,\nwide|a wide one,\n\tcols#132, use=base,\n";

const warnings: source.SourceWarning[] = [];
const parsing: source.ParseOptions = { file: "ours.ti", extended: false, onWarning: (w) => warnings.push(w) };
const parsed: source.Source = source.parseSource(text, parsing);
const written: source.SourceEntry | undefined = parsed.entries[1];
assert.deepEqual([written?.names, written?.uses], ["wide|a wide one", ["base"]]);
const location: source.SourceLocation | undefined = warnings[0];
assert.deepEqual([location?.file, location?.line], ["ours.ti", 3]);

const compiling: source.CompileOptions = { extended: true, search: { searchPath: [] } };
const [, wide] = source.compileSource(new TextEncoder().encode(text), compiling);
assert.ok(wide);
const formatting: source.FormatOptions = { extended: true, longNames: false, width: 60 };
assert.equal(source.formatEntry(wide, formatting), "wide|a wide one,\n\tam, Tc,\n\tcols#132,\n\tbel=^G,\n");
const fields: source.Field[] = source.arrangeFields(wide.capabilities(), formatting);
assert.equal(fields.map((field) => field.label).join(), "am,Tc,cols,bel");

assert.equal(source.escapeString("\x1b[H"), "\\E[H");
assert.equal(source.decodeTermcapRecord("old|an old one:co#72:").number("cols"), 72);
assert.ok(source.MAX_SOURCE_SIZE > text.length);

const code: source.SourceErrorCode = "MISSING_PARENT";
assert.throws(
  () => source.compileSource("lost|no parent,\n\tuse=absent,\n", compiling),
  (error) => error instanceof source.SourceError && error.code === code && error.location?.line === 2,
);
