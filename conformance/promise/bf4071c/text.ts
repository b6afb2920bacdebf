import assert from "node:assert/strict";
import * as text from "@tinfo/text";

const { textWidth, truncate, wrap } = text;

assert.deepEqual(["日本語 👍🏽", "e\u0301", "a\tb", "one\nthree", "\x1b[m"].map(textWidth), [9, 1, 9, 5, 4]);

const cutting: text.TruncateOptions = { ellipsis: "…" };
assert.equal(truncate("日本語の文章", 7, cutting), "日本語…");
assert.equal(truncate("first\nsecond", 3), "fir\nsec");
assert.equal(truncate("whole", Number.POSITIVE_INFINITY, cutting), "whole");

const filling: text.WrapOptions = { breakAt: "characters" };
assert.deepEqual(wrap("the quick brown fox", 10), ["the quick", "brown fox"]);
assert.deepEqual(wrap("the quick brown fox", 8, filling), ["the quic", "k brown ", "fox"]);
assert.deepEqual(wrap("", 5), [""]);

// Spans keep their type, and their other properties.
interface Token extends text.Span<string> {
  readonly id: number;
}
const tokens: Token[] = [
  { text: "error: ", style: "loud", id: 1 },
  { text: "no such file", style: "quiet", id: 2 },
];
assert.equal(textWidth(tokens), 19);
const lines: Token[][] = wrap(tokens, 10);
assert.deepEqual(lines, [[tokens[0], { ...tokens[1], text: "no" }], [{ ...tokens[1], text: "such file" }]]);
const cut: Token[] = truncate(tokens, 9);
assert.equal(cut[0], tokens[0]);
assert.deepEqual(cut[1], { text: "no", style: "quiet", id: 2 });

const reader = new text.ClusterReader();
const sample = "e\u0301語🇯🇵\x1b";
const clusters: unknown[] = [];
for (let index = 0; index < sample.length; ) {
  index = reader.read(sample, index);
  clusters.push([reader.text, reader.width, reader.code, reader.isControl]);
}
assert.deepEqual(clusters, [
  ["e\u0301", 1, -1, false],
  ["語", 2, 0x8a9e, false],
  ["🇯🇵", 2, -1, false],
  ["^[", 2, 27, true],
]);
assert.equal(text.MAX_CLUSTER_LENGTH, 32);

const kinds: text.EmojiKind[] = ["Tone"];
const dispute: text.WidthDispute | undefined = text.widthDispute("👍🏽");
assert.deepEqual(dispute, { least: 1, most: 4, emoji: kinds });
assert.equal(text.widthDispute("語"), undefined);

assert.throws(
  () => wrap("a", 0),
  (error) => error instanceof text.TextError && error.code === "INVALID_ARGUMENT",
);
