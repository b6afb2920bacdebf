// Ink lays the frames out, and live() draws them.
import { Writable } from "node:stream";
import { live } from "@tinfo/inline";
import { render } from "ink";
import type { ReactElement } from "react";

/** Runs an Ink program to its end. */
export async function renderLive(program: ReactElement): Promise<void> {
  const region = live();
  let isFrameNext = false;

  const stdout = new Writable({
    decodeStrings: false,
    write(text: string, _encoding, done): void {
      if (isFrameNext) region.update(text);
      else if (text.trim() !== "") region.log(text.trimEnd());
      isFrameNext = false;
      done();
    },
  });
  const followSize = (): void => {
    Object.assign(stdout, { columns: process.stdout.columns, rows: process.stdout.rows });
    stdout.emit("resize");
  };
  followSize();
  process.stdout.on("resize", followSize);

  const instance = render(program, {
    stdout: stdout as NodeJS.WriteStream,
    // In this mode Ink writes each frame whole, with no cursor moves, right after it has called onRender.
    debug: true,
    onRender: () => {
      isFrameNext = true;
    },
  });
  try {
    await instance.waitUntilExit();
  } finally {
    process.stdout.off("resize", followSize);
    region.done();
  }
}
