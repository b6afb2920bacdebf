import type { Entry } from "../entry.ts";
import { TerminfoError } from "../errors.ts";

/** One stop of the search. */
export interface Place {
  readonly location: string;
  exists(): boolean;
  /** Throws a `TerminfoError` if the place holds the name but cannot give its entry. */
  find(name: string): Entry | undefined;
  /** Every entry that can be read. Of two with one name, the one that `find` gives comes first. */
  list(): Entry[];
  /** Names that might be what was meant by `name`: as many as can be had cheaply. */
  namesLike(name: string): string[];
}

/** Returns a `TerminfoError` instead of throwing it, since trouble in one place must not end the search. */
export function attempt<T>(action: () => T): { result?: T; error?: TerminfoError } {
  try {
    return { result: action() };
  } catch (error) {
    if (error instanceof TerminfoError) return { error };
    throw error;
  }
}
