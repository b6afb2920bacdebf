import { posix } from "node:path";
import ts from "typescript";

/**
 * The import circles among files, which are given as sources by their paths with `/`. Each is the list of its files,
 * back to the first. Type-only imports count, since a reader has to follow them too.
 */
export function importCircles(sources: ReadonlyMap<string, string>): string[][] {
  return circlesIn(new Map([...sources].map(([file, source]) => [file, importsOf(file, source)])));
}

/** The same among the folders of `src`. A file that lies directly in `src` counts as a folder of its own. */
export function folderCircles(sources: ReadonlyMap<string, string>): string[][] {
  const folderOf = (file: string): string => file.split("/").slice(0, 2).join("/");
  const graph = new Map<string, Set<string>>();
  for (const [file, source] of sources) {
    if (!file.startsWith("src/")) continue;
    const folder = folderOf(file);
    const others = [...importsOf(file, source)].map(folderOf).filter((other) => other !== folder);
    graph.set(folder, new Set([...(graph.get(folder) ?? []), ...others]));
  }
  return circlesIn(graph);
}

function circlesIn(graph: ReadonlyMap<string, ReadonlySet<string>>): string[][] {
  const circles: string[][] = [];
  const visited = new Set<string>();
  const visit = (node: string, trail: readonly string[]): void => {
    if (trail.includes(node)) circles.push([...trail.slice(trail.indexOf(node)), node]);
    if (visited.has(node)) return;
    visited.add(node);
    for (const next of graph.get(node) ?? []) visit(next, [...trail, node]);
  };
  for (const node of graph.keys()) visit(node, []);
  return circles;
}

function importsOf(file: string, source: string): Set<string> {
  const specifiers = ts.preProcessFile(source, true, true).importedFiles.map(({ fileName }) => fileName);
  const relative = specifiers.filter((specifier) => specifier.startsWith("."));
  return new Set(relative.map((specifier) => posix.join(posix.dirname(file), specifier)));
}
