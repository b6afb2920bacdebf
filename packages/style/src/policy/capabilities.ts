// Reads capabilities as Select Graphic Rendition, `CSI … m`: ECMA-48, section 8.3.117.

/** Whether the first SGR sequence of a capability starts with a reset. */
export function startsWithReset(capability: string | undefined): boolean {
  const parameters = /(?:\x1b\[|\x9b)([\d;:]*)m/.exec(capability ?? "")?.[1];
  return parameters !== undefined && /^0*(;|$)/.test(parameters);
}
