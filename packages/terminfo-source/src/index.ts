export { type CompileOptions, compileSource, decodeTermcapRecord, resolveSource } from "./compile.ts";
export { SourceError, type SourceErrorCode, type SourceLocation, type SourceWarning } from "./errors.ts";
export { MAX_SOURCE_SIZE } from "./limits.ts";
export { type ParseOptions, parseSource, type Source, type SourceEntry } from "./parse.ts";
export { formatTermcap, type TermcapOptions } from "./termcap/format.ts";
export { escapeString } from "./terminfo/escape.ts";
export { arrangeFields, type Field, type FormatOptions, formatEntry } from "./terminfo/format.ts";
