// As much of blessed's lib/tput.js as this package relies on.

/** An entry in blessed's form. Standard capabilities go by their long names. */
export interface Info {
  readonly name: string;
  readonly names: string[];
  readonly desc: string;
  readonly file: string | undefined;
  readonly dir: string | undefined;
  readonly bools: Record<string, boolean>;
  readonly numbers: Record<string, number>;
  readonly strings: Record<string, string>;
}

/** A string capability, as blessed calls it: with all its arguments in one array. */
export type Method = (args?: readonly unknown[]) => string;

export interface Tput {
  readonly options: { readonly terminal?: string; readonly term?: string; readonly stringify?: boolean };
  /** The terminal's name, in lower case. */
  readonly terminal: string;
  readonly debug?: boolean;
  readonly extended?: boolean;
  readonly padding?: boolean;
  readonly terminfoFile?: string;
  readonly terminfoPrefix?: string | string[];
  _terminfo?: Info;
  readTerminfo(term?: string): Info;
  parseTerminfo(bytes: Uint8Array, file?: string): Info;
  compile(info: Info): Info;
  inject(info: Info): void;
  _compile(info: Info, key: string, value: unknown): unknown;
  _useXtermInfo(): void;
}

export interface TputClass {
  readonly prototype: Tput;
  /** The folders that blessed searches. A program may add to them. */
  readonly ipaths: readonly (string | string[])[];
}

const METHODS = ["readTerminfo", "parseTerminfo", "compile", "inject", "_compile", "_useXtermInfo"] as const;

/** The members that we need and that this class lacks. */
export function missingMembers(Tput: Partial<TputClass>): string[] {
  const missing: string[] = METHODS.filter((name) => typeof Tput.prototype?.[name] !== "function");
  return Array.isArray(Tput.ipaths) ? missing : [...missing, "ipaths"];
}
