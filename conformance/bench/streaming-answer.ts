// The answer that every library streams. No line is as wide as the window, so none is wrapped.
const WORDS = "the terminal keeps every row that leaves its window and a program cannot take one back".split(
  " ",
);
export const WORDS_PER_LINE = 8;

/** A line starts with its number, and every fourth has a bold word. */
export function wordsOfLine(line: number): string[] {
  return Array.from({ length: WORDS_PER_LINE }, (_, index) => {
    if (index === 0) return `${line}:`;
    const word = WORDS[(line * 5 + index * 3) % WORDS.length];
    return index === 3 && line % 4 === 0 ? ` \x1b[1m${word}\x1b[22m` : ` ${word}`;
  });
}
