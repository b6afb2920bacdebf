// Ink lays the frames out, and live() draws them. docs/ink.md says what this can and cannot do.
import type { Writable } from "node:stream";
import { live } from "@tinfo/inline";
import { render } from "ink";
import { createElement, type ReactElement, useLayoutEffect } from "react";
import { InkOutput } from "./ink-output.ts";

/** Runs an Ink program to its end. */
export async function renderLive(program: ReactElement): Promise<void> {
  // Under CI, Ink 6 prints <Static> lines with no frame after them, so InkOutput would take each for the frame.
  if ("CI" in process.env) {
    await render(program).waitUntilExit();
    return;
  }

  const region = live();
  const stdout = new InkOutput(region);
  const finish = (): void => {
    stdout.showFrame();
    region.done();
  };

  // When a signal ends the process, Ink unmounts the program, but nothing that is awaited runs any more.
  function Root(): ReactElement {
    useLayoutEffect(() => finish, []);
    return program;
  }

  const options = {
    stdout: stdout as Writable as NodeJS.WriteStream,
    // Without this, Ink 8 writes only its last frame to a stream that is not a tty. Ink 6 has no such option.
    interactive: true,
    // live() already puts what the console prints above the frame.
    patchConsole: false,
  };
  const instance = render(createElement(Root), options);
  const passResize = (): void => void stdout.emit("resize");
  process.stdout.on("resize", passResize);

  // At process.exit(), Ink may be holding a frame back, and unmounting makes it write that frame. This has to come
  // before the listener that live() adds with its first update.
  const unmount = (): void => instance.unmount();
  stdout.showFrame();
  process.prependListener("exit", unmount);

  try {
    await instance.waitUntilExit();
  } finally {
    process.stdout.off("resize", passResize);
    process.off("exit", unmount);
    // If a component has thrown, Ink's report of the error is one more frame.
    finish();
  }
}
