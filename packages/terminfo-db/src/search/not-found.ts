import { Builtins } from "../builtin/builtins.ts";
import { quote, TerminfoError } from "../errors.ts";
import { attempt, type Place } from "./place.ts";
import { SYSTEM_PLACES } from "./search-path.ts";

const MAX_NEAR_NAMES = 3;

/** Says where the search looked, and which names come close. `relative` is a related terminal that has an entry. */
export function notFound(name: string, searched: Place[], relative: string | undefined): TerminfoError {
  const existing = searched.filter((place) => place.exists());
  const code = existing.every((place) => place instanceof Builtins) ? "NO_DATABASE" : "NOT_FOUND";
  // Most of the system's places belong to other systems.
  const shown = searched.filter(
    (place) => existing.includes(place) || !SYSTEM_PLACES.includes(place.location),
  );
  const where = shown.map((place) =>
    place instanceof Builtins ? "the built-in entries" : quote(place.location),
  );
  const absent = searched.filter((place) => !shown.includes(place));
  if (absent[0])
    where.push(
      `and ${absent.length} default locations that do not exist, such as ${quote(absent[0].location)}`,
    );

  const known = existing.flatMap((place) => attempt(() => place.namesLike(name)).result ?? []);
  const near = [
    ...new Set([...nearNames(name, known).slice(0, MAX_NEAR_NAMES), ...(relative ? [relative] : [])]),
  ];
  const suggestions = near.map(quote).join(" or ");
  return new TerminfoError(
    code,
    `Unknown terminal ${quote(name)}. Looked in ${where.join(", ") || "no place"}. ` +
      (suggestions
        ? `Did you mean ${suggestions}?`
        : "Install its terminfo entry, or set TERM to a similar terminal."),
  );
}

/** The names that a slip of the hand could have turned into `name`, if no other comes closer. */
function nearNames(name: string, known: string[]): string[] {
  const limit = name.length <= 4 ? 1 : name.length <= 12 ? 2 : 3;
  return [...new Set(known)]
    .filter((other) => other !== name && Math.abs(other.length - name.length) <= limit)
    .map((other) => ({ other, distance: editDistance(name.toLowerCase(), other.toLowerCase()) }))
    .filter(({ distance }) => distance <= limit)
    .sort((a, b) => a.distance - b.distance || (a.other < b.other ? -1 : 1))
    .filter(({ distance }, _, sorted) => distance === sorted[0]?.distance)
    .map(({ other }) => other);
}

/** The fewest insertions, deletions, replacements and swaps of neighbours that turn one text into the other. */
function editDistance(from: string, to: string): number {
  const width = to.length + 1;
  const table = new Uint16Array((from.length + 1) * width);
  const at = (row: number, column: number): number => table[row * width + column] as number;
  for (let row = 0; row <= from.length; row++) {
    for (let column = 0; column <= to.length; column++) {
      let best = row + column;
      if (row > 0 && column > 0) {
        const replaced = at(row - 1, column - 1) + Number(from[row - 1] !== to[column - 1]);
        best = Math.min(replaced, at(row - 1, column) + 1, at(row, column - 1) + 1);
      }
      if (row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1]) {
        best = Math.min(best, at(row - 2, column - 2) + 1);
      }
      table[row * width + column] = best;
    }
  }
  return at(from.length, to.length);
}
