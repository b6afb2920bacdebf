import { createEntry, loadEntry, Terminal } from "@tinfo/terminfo-db";
import { expect } from "vitest";
import { Pen } from "../../src/index.ts";

export const INVALID = expect.objectContaining({ name: "VidError", code: "INVALID_ARGUMENT" });

/** A terminal from a built-in entry's name, or from capabilities. */
export function terminalOf(source, options = {}) {
  const entry =
    typeof source === "string" ? loadEntry(source, { searchPath: [] }) : createEntry("test", source);
  return new Terminal(entry, { env: {}, ...options });
}

/** A built-in entry's capabilities, with changes. `undefined` takes one out. */
export function like(name, changes) {
  const own = terminalOf(name)
    .entry.capabilities()
    .map((capability) => [capability.name, capability.value]);
  const all = Object.entries({ ...Object.fromEntries(own), ...changes });
  return Object.fromEntries(all.filter(([, value]) => value !== undefined));
}

/** Capabilities whose strings are their own names. */
export function named(names) {
  const format = (name) => (/^(set|scp)/.test(name) ? `<${name} %p1%d>` : `<${name}>`);
  return Object.fromEntries(names.split(" ").map((name) => [name, format(name)]));
}

export function penFor(source, env = {}, options = {}) {
  return new Pen(terminalOf(source, { env }), options);
}

/** What a Pen sends for the last of these styles, having been through the others. */
export function lastChange(pen, ...styles) {
  return styles.map((style) => pen.to(style)).at(-1);
}
