// What the scenes of the suite `streaming` share.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { numbered, type Stage } from "../harness/live-stage.ts";
import { CHECKOUT } from "../harness/shell.ts";
import { until } from "../harness/terminals/index.ts";

export const SIZE = { lines: 12, columns: 70 };
/** Pushes the prompt down to the last row, so that every new row scrolls. */
export const OLD: string[] = numbered("old", 20);

/** Runs a file of the checkout as the command `program`. Gives all that is then above it. */
export function startProgram(stage: Stage, ...args: string[]): Promise<string[]> {
  const script = `#!/bin/sh\ncd '${CHECKOUT}' && exec '${process.execPath}' --import tsx '${args.join("' '")}'\n`;
  writeFileSync(join(stage.terminal.folder, "program"), script, { mode: 0o755 });
  return stage.start(OLD, "program");
}

/** Waits until a look gives what is expected. If it never does, the scene ends. */
export async function becomes<T>(
  stage: Stage,
  subject: string,
  look: () => Promise<T>,
  expected: T,
): Promise<void> {
  let actual: T | undefined;
  await until(
    () => `${subject}: got ${JSON.stringify(actual)}, expected ${JSON.stringify(expected)}`,
    async () => {
      actual = await look();
      return isDeepStrictEqual(actual, expected);
    },
  );
  stage.equal(subject, actual, expected);
}

/** The rows that a terminal makes of lines of narrow characters. */
export function rowsOf(lines: string[], columns: number): string[] {
  return lines
    .flatMap((line) => line.match(new RegExp(`.{1,${columns}}`, "g")) ?? [""])
    .map((row) => row.trimEnd());
}
