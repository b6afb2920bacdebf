import type { KeyEvent } from "@tinfo/input";
import type { Resource } from "./resource.ts";

/** What a host can do to its screen. */
export interface Hosted {
  /** Gives the terminal back until the next refresh. */
  end(): void;
  /** Gives the terminal back, and takes it again if the process turns out to go on. */
  stepAside(): void;
  /** The window has been resized, and is as large as before. */
  repaint(): void;
}

/** What a screen needs of the process that it runs in. */
export interface Host extends Resource {
  /** Sees each key as it arrives, and returns true to keep it from readers. */
  intercept(key: KeyEvent): boolean;
  /** Told whether a key is awaited. */
  setWaiting(isWaiting: boolean): void;
  /** Runs a task that has the terminal meanwhile. */
  run<Result>(task: () => Result | Promise<Result>): Result | Promise<Result>;
}

/** For a remote terminal, which has nothing to do with the process's signals or its exit. */
export const NO_HOST: Host = {
  acquire(): void {},
  release(): void {},
  intercept: (): boolean => false,
  setWaiting(): void {},
  run: <Result>(task: () => Result | Promise<Result>): Result | Promise<Result> => task(),
};
