// A text may be cut only where both a grapheme and a cluster end.
import { isGraphemeBoundary } from "./grapheme.ts";
import { codePointWidth, isControl } from "./width.ts";

export function isCut(text: string, place: number): boolean {
  if (place <= 0 || place >= text.length) return true;
  // A cluster goes on past a grapheme's end only with a character of no width, which a control does not take.
  const endsCluster =
    codePointWidth(text.codePointAt(place) as number) > 0 || isControl(text.charCodeAt(place - 1));
  return endsCluster && isGraphemeBoundary(text, place);
}

export function cutAtOrBefore(text: string, place: number): number {
  let cut = place;
  while (!isCut(text, cut)) cut--;
  return cut;
}

export function cutAtOrAfter(text: string, place: number): number {
  let cut = place;
  while (!isCut(text, cut)) cut++;
  return cut;
}
