/** The SGR parameters that replace or end one another, by the first of each group. */
const GROUPS: readonly (readonly number[])[] = [
  [3, 23],
  [4, 21, 24],
  [5, 6, 25],
  [7, 27],
  [8, 28],
  [9, 29],
  [53, 55],
  [58, 59],
];
const ENDINGS = [23, 24, 25, 27, 28, 29, 39, 49, 55, 59];
const LONGEST_PARAMETERS = 256;

/** The style that a program's own SGR sequences have left on, so that it can be set again after a frame. */
export class RunningStyle {
  readonly #parameters = new Map<number, string>();

  /** What sets it, from a plain style. */
  get sequence(): string {
    return this.#parameters.size > 0 ? `\x1b[${[...this.#parameters.values()].join(";")}m` : "";
  }

  follow(parameters: string): void {
    if (parameters.length > LONGEST_PARAMETERS || /[^\d:;]/.test(parameters)) return;
    for (const [parameter] of `${parameters};`.matchAll(/[345]8;(?:5;\d*|2;\d*;\d*;\d*);|[\d:]*;/g)) {
      const code = Number.parseInt(parameter, 10) || 0;
      if (code === 0) this.#parameters.clear();
      // Bold and dim can be on together, and end together.
      else if (code === 22) for (const intensity of [1, 2]) this.#parameters.delete(intensity);
      else if (ENDINGS.includes(code)) this.#parameters.delete(groupOf(code));
      else if (code < 108) this.#parameters.set(groupOf(code), parameter.slice(0, -1));
    }
  }
}

function groupOf(code: number): number {
  if ((code >= 30 && code <= 39) || (code >= 90 && code <= 97)) return 30;
  if ((code >= 40 && code <= 49) || code >= 100) return 40;
  return GROUPS.find((group) => group.includes(code))?.[0] ?? code;
}
