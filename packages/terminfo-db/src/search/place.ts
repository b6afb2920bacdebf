import type { Entry } from "../entry.ts";

/** One stop of the search. */
export interface Place {
  readonly location: string;
  readonly isBuiltIn?: boolean;
  exists(): boolean;
  /** Throws a `TerminfoError` if the place holds the name but cannot give its entry. */
  find(name: string): Entry | undefined;
  /** Every entry that can be read. */
  list(): Entry[];
}
