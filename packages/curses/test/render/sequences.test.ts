// Where refresh may send each sequence. The rule is that ncurses or Vim would send it there too.
import { describe, expect, test } from "vitest";
import { Rig, sentFor, variant } from "./emulator.ts";

describe("rep", () => {
  const RULE = "=".repeat(12);

  test("is sent only with the option, whatever the entry says", async () => {
    expect(await sentFor(new Rig(variant("xterm", "", { Rep: true })), RULE)).toBe(RULE);
    expect(await sentFor(new Rig("xterm", { repeat: true }), RULE)).toBe("=\x1b[11b");
  });

  test.each(["|", "=", ""])("stops two columns from the edge, since libvterm would wrap (%j)", async (last) => {
    const rig = new Rig("xterm", { repeat: true });
    expect(await sentFor(rig, "=".repeat(19) + last)).toContain(`=\x1b[17b=${last}`);
    expect(rig.difference()).toBeUndefined();
  });
});
