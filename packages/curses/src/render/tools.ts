import type { CellStore } from "../window/store.ts";
import type { Controls } from "./controls.ts";
import type { Looks } from "./looks.ts";
import type { Picture } from "./picture.ts";
import type { Wire } from "./wire.ts";

/** What each step of painting works with. */
export interface Tools {
  readonly picture: Picture;
  readonly wire: Wire;
  readonly controls: Controls;
  readonly looks: Looks;
  readonly store: CellStore;
}
