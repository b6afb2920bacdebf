export { has8BitControls, isAnsi, XTERM_COLORS } from "./ansi.ts";
export type { Capability, CapabilityKind, Format } from "./capability.ts";
export { encodeEntry } from "./compiled/encode.ts";
export { parseEntry } from "./compiled/parse.ts";
export { type CapabilityValues, createEntry } from "./create-entry.ts";
export type { Entry, FlagName, NumberName, Origin, StringName } from "./entry.ts";
export { TerminfoError, type TerminfoErrorCode } from "./errors.ts";
export {
  boolcodes,
  boolfnames,
  boolnames,
  numcodes,
  numfnames,
  numnames,
  strcodes,
  strfnames,
  strnames,
} from "./generated/names.ts";
export type { DatabaseOptions } from "./hashed/database.ts";
export { encodeDatabase } from "./hashed/encode-database.ts";
export { readDatabase } from "./hashed/read-database.ts";
export type { Environment } from "./host.ts";
export { type Locale, localeOf } from "./locale.ts";
export {
  type Finding,
  isTerminalName,
  type LoadOptions,
  listEntries,
  loadEntry,
  loadStyleEntry,
  traceEntry,
} from "./search/load.ts";
export { type SearchOptions, searchLocations } from "./search/search-path.ts";
export {
  cur_term,
  del_curterm,
  ERR,
  type ErrorReturn,
  OK,
  restartterm,
  set_curterm,
  setterm,
  setupterm,
  ttytype,
  use_env,
} from "./setupterm.ts";
export { Terminal, type TerminalOptions } from "./terminal.ts";
export { identifyTerminal, type TerminalProfile } from "./terminals/identify.ts";
export { tigetflag, tigetnum, tigetstr } from "./tiget.ts";
