/** For each offset, where a skip that begins there ends. With nothing to stop it, that is the end of the format. */
export interface Jumps {
  /** Just after the `%;` that closes the present conditional: where `%e` goes. */
  readonly pastEnd: readonly number[];
  /** Just after its next `%e`, or else its `%;`: where a false `%t` goes. */
  readonly pastElse: readonly number[];
}

/**
 * Finds every jump in one backward pass. ncurses skips by pairs of characters and not by tokens, so the `%;`
 * in `%'%;` ends a skip. Nothing needs to balance, and some shipped entries do not.
 */
export function findJumps(format: string): Jumps {
  const { length } = format;
  const pastEnd: number[] = Array(length + 2).fill(length);
  const pastElse = [...pastEnd];
  for (let offset = length - 1; offset >= 0; offset--) {
    const code = format[offset] === "%" && format[offset + 1];
    let next = offset + (code ? 2 : 1);
    if (code === "?") next = pastEnd[next] as number;
    pastEnd[offset] = code === ";" ? next : (pastEnd[next] as number);
    pastElse[offset] = code === ";" || code === "e" ? next : (pastElse[next] as number);
  }
  return { pastEnd, pastElse };
}
