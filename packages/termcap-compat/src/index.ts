export { TermcapError, type TermcapErrorCode } from "./errors.ts";
export { type Area, tgetent, tgetflag, tgetnum, tgetstr } from "./lookup.ts";
export { tgoto } from "./tgoto.ts";
export { tputs } from "./tputs.ts";
export { type Variables, variables } from "./variables.ts";
