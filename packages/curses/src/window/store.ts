import type { Pen } from "@tinfo/vid";
import type { Canvas } from "./canvas.ts";
import { type Cluster, CODE, FIRST_CLUSTER } from "./cell.ts";
import type { Grid } from "./grid.ts";
import { Interner } from "./interner.ts";
import { StyleTable } from "./styles.ts";
import { disputedReach } from "./width.ts";

/** A sweep reads every cell, so it waits for one new value to this many cells. */
const CELLS_PER_NEW_VALUE = 16;

/** The styles and clusters that the cells of one screen refer to by number, and the windows that hold those cells. */
export class CellStore {
  readonly styles: StyleTable;
  readonly #clusters = new Interner<Cluster>();
  /** Weak, so that a window needs no deleting. Parents come before their subwindows. */
  #canvases: WeakRef<Canvas>[] = [];
  #pruneAt = 64;
  /** The frame that is being put together. */
  stagedGrid: Grid | undefined;
  /** The renderer's cells, which hold clusters too. */
  paintedCharacters: Int32Array[] = [];
  /** Counts the sweeps. After one, a number that no cell held may stand for something else. */
  generation = 0;

  constructor(pen?: Pen) {
    this.styles = new StyleTable(pen);
  }

  /** The code of a cluster of code points. */
  cluster(text: string): number {
    let id = this.#clusters.find(text);
    if (id === undefined) {
      // Copied, since a slice would keep the whole of a long text alive.
      const own = [...text].join("");
      id = this.#clusters.add(own, { text: own, reach: disputedReach(own) });
    }
    return FIRST_CLUSTER + id;
  }

  textOf(character: number): string {
    const code = character & CODE;
    return code < FIRST_CLUSTER ? String.fromCodePoint(code) : this.#clusters.get(code - FIRST_CLUSTER).text;
  }

  /** See `Cluster.reach`. */
  reachOf(character: number): number {
    const code = character & CODE;
    return code < FIRST_CLUSTER ? 0 : this.#clusters.get(code - FIRST_CLUSTER).reach;
  }

  track(canvas: Canvas): void {
    if (this.#canvases.push(new WeakRef(canvas)) < this.#pruneAt) return;
    this.#canvases = this.#canvases.filter((reference) => reference.deref());
    this.#pruneAt = 2 * this.#canvases.length + 64;
  }

  canvases(): Canvas[] {
    return this.#canvases.flatMap((reference) => reference.deref() ?? []);
  }

  /** Forgets what no cell uses any more, once there is much of it. Call it only while holding no numbers. */
  tidy(): void {
    if (this.styles.values.isCrowded || this.#clusters.isCrowded) this.#sweep();
  }

  #sweep(): void {
    const usedStyles = new Uint8Array(this.styles.values.capacity);
    const usedClusters = new Uint8Array(this.#clusters.capacity);
    const keep = (character: number, style: number): void => {
      if ((character & CODE) >= FIRST_CLUSTER) usedClusters[(character & CODE) - FIRST_CLUSTER] = 1;
      usedStyles[style] = 1;
    };
    const grids = new Set(this.stagedGrid && [this.stagedGrid]);
    for (const characters of this.paintedCharacters) for (const character of characters) keep(character, 0);
    for (const canvas of this.canvases()) {
      grids.add(canvas.grid);
      keep(canvas.backgroundCharacter, canvas.backgroundStyle);
      keep(0, canvas.style);
    }
    let cells = 0;
    for (const { characters, styles } of grids) {
      for (let index = 0; index < styles.length; index++)
        keep(characters[index] as number, styles[index] as number);
      cells += styles.length;
    }
    this.styles.values.sweep(usedStyles, cells / CELLS_PER_NEW_VALUE);
    this.#clusters.sweep(usedClusters, cells / CELLS_PER_NEW_VALUE);
    this.generation++;
  }
}
