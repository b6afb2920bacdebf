import type { Terminal } from "@tinfo/terminfo-db";
import type { Size } from "./size.ts";
import type { Mode, View } from "./view.ts";

/** What a display knows of one who has borrowed it. */
export interface Tenant {
  /** False while it is suspended. */
  readonly isActive: boolean;
  readonly terminal: Terminal;
  readonly size: Size;
  readonly view: View | undefined;
  /** Whether it has asked for its view to be shown. */
  readonly isDrawn: boolean;
  readonly modes: ReadonlyMap<string, Mode>;
  readonly hasFocus: boolean;
  /** It is asking the terminal questions, and all else must stand aside. */
  readonly isProbe: boolean;
  /** Whether it is restored on signals, and so may change the tty's settings. */
  readonly isGuarded: boolean;
  readonly capturesConsole: boolean;
  readonly discardsInput: boolean;
  readonly maxBacklog: number;
}

export type Shown = Tenant & { readonly view: View };

export function isFullScreen({ view }: Shown): boolean {
  return view.rows === undefined;
}
