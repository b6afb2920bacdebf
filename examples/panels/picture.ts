// A picture in half blocks. Each cell is two pixels: the character's colour above, and the background's below.
import { rgb, type Window } from "@tinfo/curses";

const MOST_STEPS = 40;

export function drawPicture(window: Window): void {
  const { lines, columns } = window;
  for (let y = 0; y < lines; y++) {
    for (let x = 0; x < columns; x++) {
      const foreground = mandelbrot(x / columns, y / lines);
      const background = mandelbrot(x / columns, (y + 0.5) / lines);
      window.drawText(y, x, "▀", { foreground, background });
    }
  }
}

/** The colour at a place in the picture, which goes from 0 to 1 each way. */
function mandelbrot(across: number, down: number): ReturnType<typeof rgb> {
  const startReal = 3.2 * across - 2.3;
  const startImaginary = 2.2 * down - 1.1;
  let real = 0;
  let imaginary = 0;
  for (let step = 0; step < MOST_STEPS; step++) {
    [real, imaginary] = [real ** 2 - imaginary ** 2 + startReal, 2 * real * imaginary + startImaginary];
    if (Math.hypot(real, imaginary) > 2) {
      const glow = Math.sqrt(step / MOST_STEPS);
      return rgb(Math.round(255 * glow), Math.round(220 * glow ** 2), Math.round(140 * (1 - glow)));
    }
  }
  return rgb(0, 0, 0);
}
