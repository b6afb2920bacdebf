// What happens to all who have borrowed one terminal together: a suspension, a signal, or the exit.
import type { Keyboard } from "./input/keyboard.ts";
import type { Display } from "./output/display.ts";
import { ProcessGuard } from "./process/guard.ts";
import { runAll } from "./steps.ts";
import type { Stop } from "./streams.ts";

export interface Borrower {
  /** What identifies its terminal: the process, or a remote terminal's streams. */
  readonly identities: readonly object[];
  readonly display: Display | undefined;
  readonly keyboard: Keyboard | undefined;
  readonly isActive: boolean;
  readonly isGuarded: boolean;
  readonly hasFocus: boolean;
  /** How many suspensions it waits for. */
  pauses: number;
  /** Has its input and its size follow a change in `isActive`. */
  follow(): void;
  release(): void;
  /** Notes the size, and gives the way to read it anew. */
  noteSize(): () => void;
}

const holders = /* @__PURE__ */ new WeakMap<object, Set<Borrower>>();

let guard: ProcessGuard | undefined;

export function setHeld(borrower: Borrower, isHeld: boolean): void {
  for (const identity of borrower.identities) {
    const all = holders.get(identity) ?? new Set();
    holders.set(identity, all);
    if (isHeld) all.add(borrower);
    else all.delete(borrower);
  }
}

/** Lends the terminal to a task. Those who borrow it only after its start are taken to be part of the task. */
export async function suspend<Result>(
  borrower: Borrower,
  task: () => Result | Promise<Result>,
  outlivesCommand: boolean,
): Promise<Result> {
  const peers = [...new Set([borrower, ...borrower.identities.flatMap(holdersOf)])];
  takeInKeys(peers);
  const takeSignalsBack = borrower.isGuarded ? processGuard().lend(outlivesCommand) : undefined;
  const resume = pause(peers);
  try {
    return await task();
  } finally {
    if (takeSignalsBack) await takeSignalsBack();
    resume();
  }
}

/** To be called when a guarded borrower has come or gone, stopped or gone on. */
export function updateGuard(): void {
  const guarded = holdersOf(process).filter(({ isGuarded }) => isGuarded);
  processGuard().update(
    guarded.length > 0,
    guarded.some(({ isActive }) => isActive),
  );
}

export function processGuard(): ProcessGuard {
  guard ??= new ProcessGuard({
    pause: () => pause(holdersOf(process)),
    release: () => releaseAll(holdersOf(process)),
    resize(): void {
      // Borrowers share their streams, so all note the old size before any reads the new one.
      const readers = holdersOf(process).flatMap((borrower) =>
        borrower.isActive ? borrower.noteSize() : [],
      );
      for (const read of readers) read();
    },
  });
  return guard;
}

function holdersOf(identity: object): Borrower[] {
  return [...(holders.get(identity) ?? [])];
}

/** All at once, so that none is drawn in the place of another that has just gone. Gives the way to go on. */
function pause(borrowers: readonly Borrower[]): Stop {
  const displays = new Set(borrowers.flatMap(({ display }) => display ?? []));
  const updates = [...displays].map((display) => (): void => display.update());
  const follows = borrowers.map((borrower) => (): void => borrower.follow());
  for (const { keyboard, isActive } of borrowers) if (isActive) keyboard?.drainNow(true);
  for (const borrower of borrowers) borrower.pauses++;
  try {
    runAll([...updates, ...follows]);
  } catch {
    // The output has failed. The tty is restored all the same, and the next write will tell.
  }
  return () => {
    for (const borrower of borrowers) borrower.pauses--;
    runAll([...follows, ...updates]);
  };
}

function releaseAll(borrowers: readonly Borrower[]): void {
  takeInKeys(borrowers);
  // What stays of each view keeps its place: those that the user works in are beneath the others.
  const inOrder = borrowers.toSorted((first, second) => Number(first.hasFocus) - Number(second.hasFocus));
  runAll(inOrder.map((borrower) => () => borrower.release()));
}

function takeInKeys(borrowers: readonly Borrower[]): void {
  for (const { keyboard, isActive } of borrowers) if (isActive) keyboard?.readNow();
}
