// Who is shown, when several have borrowed one terminal.
import { isFullScreen, type Shown, type Tenant } from "./tenant.ts";

export interface Layout {
  /** One full screen, or rows from the top down. */
  readonly views: readonly Shown[];
  /** The one whose modes apply. */
  readonly front: Shown | undefined;
  /** Whether the main screen is out of reach, so that what is printed has to wait. */
  readonly isCovered: boolean;
}

export interface Circumstances {
  /** The program has left a line open, such as a question, which rows must not break. */
  readonly isLineOpen: boolean;
  /** The user is working in another job, and has no use for a spinner. */
  readonly isInBackground: boolean;
}

export const BARE: Layout = { views: [], front: undefined, isCovered: false };

/** `tenants` are in the order in which they came. The last that the user works in decides between screen and rows. */
export function layOut(tenants: readonly Tenant[], { isLineOpen, isInBackground }: Circumstances): Layout {
  if (tenants.some((tenant) => tenant.isActive && tenant.isProbe)) return { ...BARE, isCovered: true };
  const drawn = tenants.filter((tenant): tenant is Shown => tenant.isActive && tenant.isDrawn);
  const focus = drawn.findLast((tenant) => tenant.hasFocus || isFullScreen(tenant));
  if (focus && isFullScreen(focus)) return { views: [focus], front: focus, isCovered: true };
  if (isLineOpen) return { ...BARE, front: focus };
  const inline = drawn.filter((tenant) => !isFullScreen(tenant));
  const passive = inline.filter((tenant) => !tenant.hasFocus && !(isInBackground && tenant.isGuarded));
  const stack = [...passive, ...inline.filter((tenant) => tenant.hasFocus)];
  return { views: thoseThatFit(stack), front: stack.at(-1), isCovered: false };
}

/** Rows that scrolled off the top could never be erased, so the upper views give way to the lower. */
function thoseThatFit(stack: readonly Shown[]): Shown[] {
  const views: Shown[] = [];
  let used = 0;
  for (const tenant of stack.toReversed()) {
    const rows = tenant.view.rows ?? 0;
    const fitsAbove = used + rows <= tenant.size.lines && tenant.view.moveBelow !== undefined;
    if (rows === 0 || (used > 0 && !fitsAbove)) continue;
    views.unshift(tenant);
    used += rows;
  }
  return views;
}
