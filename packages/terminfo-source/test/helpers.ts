import { compileSource, SourceError } from "../src/index.ts";

/** Only the built-in entries, so that no test depends on the machine. */
export const search = { searchPath: [] };

export function compile(source, options = {}) {
  return compileSource(source, { search, ...options });
}

/** The first entry's capabilities by name. A cancelled one is null. */
export function valuesOf(source, options = {}) {
  const stated = compile(source, options)[0].capabilities();
  return Object.fromEntries(
    stated.flatMap(({ name, value }) => (value === undefined ? [] : [[name, value]])),
  );
}

export function warningsOf(source, options = {}) {
  const messages = [];
  compile(source, { ...options, onWarning: ({ message }) => messages.push(message) });
  return messages;
}

export function faultOf(source, options = {}) {
  try {
    compile(source, options);
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
  throw new Error("The source was accepted.");
}
