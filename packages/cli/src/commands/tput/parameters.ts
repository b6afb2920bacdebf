/** Which parameters a format takes: true for each that is text. */
export function textParameters(format: string): boolean[] {
  const parameters: boolean[] = [];
  let outputs = 0;
  let pushed: number | undefined;
  for (const [token, digit] of format.matchAll(
    /%(?:p([1-9])|'.'|\{\d*\}|[Pg].|(?::[-+]?)?[# \d.]*[doxXs]|.)/gs,
  )) {
    const isOutput = /^%(?![Pg]).*[cdoxXs]$/.test(token);
    if (digit) {
      pushed = Number(digit) - 1;
      while (parameters.length <= pushed) parameters.push(false);
    } else if (pushed !== undefined && (token === "%l" || (isOutput && token.endsWith("s")))) {
      parameters[pushed] = true;
    }
    if (isOutput) outputs++;
    if (!digit) pushed = undefined;
  }
  // With no %p at all, a format is termcap's kind, and takes up to two numbers in order.
  return parameters.length > 0 ? parameters : new Array(Math.min(outputs, 2)).fill(false);
}

const NUMBER = /^\s*([-+]?)(0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i;

/** Whether a word is a number that is not negative. */
export function isCount(word: string): boolean {
  return NUMBER.test(word) && !/-.*[1-9a-f]/i.test(word);
}

/** Reads a number as tput does: decimal, 0x hex or 0 octal, cut to 32 bits. Anything else is 0. */
export function numberArgument(word: string): number {
  const [, sign, digits] = NUMBER.exec(word) ?? [];
  if (digits === undefined) return 0;
  const magnitude = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  return Number(BigInt.asIntN(32, sign === "-" ? -magnitude : magnitude));
}
