import fc from "fast-check";
import { expect, test } from "vitest";
import { ScrolledText } from "../src/live/scrolled-text.ts";

const HEIGHT = 4;
const wordsIn = (lines: string[]) => lines.join(" ").match(/[a-z]+/g) ?? [];

/** A rule or a blank line, or else the punctuation after each word of a line. */
const shape = fc.oneof(
  { weight: 1, arbitrary: fc.constantFrom("", "---", "}") },
  { weight: 5, arbitrary: fc.array(fc.constantFrom("", ",", "();"), { minLength: 1, maxLength: 6 }) },
);
const step = fc.record({
  edit: fc.constantFrom("none", "remove", "insert", "replace", "bar", "wrap"),
  at: fc.nat(30),
  count: fc.integer({ min: 1, max: 8 }),
  added: fc.array(shape, { maxLength: 10 }),
});

test("whatever is edited, each word that was added at the end is shown, unless it is removed again", () => {
  fc.assert(
    fc.property(fc.array(step, { minLength: 3, maxLength: 8 }), (steps) => {
      let made = 0;
      // No two words are the same, and none has a digit.
      const word = () =>
        (++made * 2_654_435_761).toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[+digit]!);
      const lineOf = (ends: string | string[]) =>
        typeof ends === "string" ? ends : ends.map((end) => word() + end).join(" ");

      const scrolled = new ScrolledText();
      const [scrollback, owed]: [string[], string[]] = [[], []];
      let [lines, shown, bar]: [string[], string[], string] = [[], [], ""];
      for (const { edit, at, count, added } of steps) {
        if (edit === "remove") lines.splice(at, count);
        if (edit === "insert") lines.splice(at, 0, lineOf(["", ""]));
        if (edit === "replace") lines.splice(at, 1, lineOf(["", ""]));
        if (edit === "bar") bar = bar ? "" : "│ ";
        if (edit === "wrap") lines = lines.join(" ").match(new RegExp(`(\\S+ *){1,${count}}`, "g")) ?? [];
        const end = added.map(lineOf);
        lines.push(...end);
        owed.push(...wordsIn(end));

        const text = lines.map((line) => bar + line).join("\n");
        shown = scrolled.restOf(text).split("\n");
        const leaving = shown.splice(0, Math.max(shown.length - HEIGHT, 0));
        if (leaving.length > 0) scrolled.advance(text, leaving.length, 0);
        scrollback.push(...leaving);
      }
      const seen = wordsIn([...scrollback, ...shown]);
      expect(wordsIn(lines).filter((each) => owed.includes(each) && !seen.includes(each))).toEqual([]);
    }),
    { numRuns: Number(process.env.STREAMS ?? 300), seed: 1 },
  );
});
