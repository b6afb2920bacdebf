import { posix } from "node:path";
import ts from "typescript";

/**
 * The import circles among files, which are given as sources by their paths with `/`. Each is the list of its files,
 * back to the first. Type-only imports count, since a reader has to follow them too.
 */
export function importCircles(sources: ReadonlyMap<string, string>): string[][] {
  const circles: string[][] = [];
  const visited = new Set<string>();
  const visit = (file: string, trail: readonly string[]): void => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file]);
    if (visited.has(file)) return;
    visited.add(file);
    for (const next of importsOf(file, sources.get(file) ?? "")) visit(next, [...trail, file]);
  };
  for (const file of sources.keys()) visit(file, []);
  return circles;
}

function importsOf(file: string, source: string): Set<string> {
  const specifiers = ts.preProcessFile(source, true, true).importedFiles.map(({ fileName }) => fileName);
  const relative = specifiers.filter((specifier) => specifier.startsWith("."));
  return new Set(relative.map((specifier) => posix.join(posix.dirname(file), specifier)));
}
