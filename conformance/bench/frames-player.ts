// Plays scenes on one renderer, in a process of its own: `frames-player.ts RENDERER PATH FRAMES SCENE...`.
// With 0 for FRAMES it times them, and prints each one's nanoseconds a frame on standard error.
import { writeSync } from "node:fs";
import { RENDERERS } from "./frames-renderers.ts";
import { type Renderer, SCENES, type Scene } from "./frames-scenes.ts";

const WARM_UP_MS = 250;
/** The quickest counts: a neighbour on a shared machine can double the time of most passes. */
const PASSES = 7;
/** A pass holds many frames, so that garbage collection counts. */
const PASS_MS = 25;

const [name, path, frames, ...scenes] = process.argv.slice(2) as [
  keyof typeof RENDERERS,
  string,
  string,
  ...string[],
];
const renderer: Renderer<unknown> = await RENDERERS[name](path);

for (const scene of scenes) {
  const draw = (SCENES[scene] as Scene)(renderer);
  let frame = 0;
  const play = (): void => {
    draw(frame++);
    renderer.flush();
  };
  if (frames === "0") {
    timeFor(WARM_UP_MS, play);
    const times = Array.from({ length: PASSES }, () => timeFor(PASS_MS, play));
    writeSync(2, `${Math.min(...times)}\n`);
  } else {
    // A NUL, which terminals ignore, marks the end of each frame.
    for (let count = 0; count < Number(frames); count++) {
      play();
      writeSync(1, "\0");
    }
  }
}
process.exit();

function timeFor(milliseconds: number, play: () => void): number {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < milliseconds; count++) play();
  return ((performance.now() - start) * 1e6) / count;
}
