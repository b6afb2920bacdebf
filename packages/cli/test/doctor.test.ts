import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createEntry, encodeEntry } from "@tinfo/terminfo-db";
import { afterAll, describe, expect, it } from "vitest";
import { tinfo } from "./run.ts";

const root = mkdtempSync(join(tmpdir(), "tinfo-"));
afterAll(() => rmSync(root, { recursive: true }));

function install(tree, name, values) {
  mkdirSync(join(root, tree, "q"), { recursive: true });
  writeFileSync(
    join(root, tree, "q", name),
    values ? encodeEntry(createEntry(`${name}|a test`, values)) : "damaged",
  );
}
install("a", "q", { colors: 8 });
install("b", "q", { colors: 16 });
install("a", "q-256color", { colors: 256 });
install("a", "q-direct", { colors: 2 ** 24, RGB: true });
install("a", "q-8bit", { cup: "\x9b%p1%dH" });
install("it's", "q");
install("stale", "q-256color", { colors: 8 });
install("a", "qgeneric", { gn: true });
writeFileSync(join(root, "cut.db"), "cut");

const healthy = { TERM: "q", LANG: "C.UTF-8", TERMINFO_DIRS: `${root}/a:${root}/b` };
const doctor = (env) => tinfo(["doctor"], { env: { ...healthy, ...env } });

it("shows each place, the winner and what it shadows", async () => {
  const { status, stdout } = await doctor({ HOME: root });
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /\.terminfo +does not exist\n.*\/a +has the entry that is used\n.*\/b +has a different entry, which is shadowed by an earlier one/,
  );
});

it("knows a locale that is UTF-8 without saying so", async () => {
  expect((await doctor({ TERM: "q-256color", LANG: "vi_VN" })).status).toBe(0);
});

it.each([
  [{ TERM: "" }, "export TERM=xterm-256color"],
  [{ TERM: "../x" }, "export TERM=xterm-256color"],
  [{ TERM: "Q-256COLOR" }, "export TERM=q-256color"],
  [{ TERM: "q-256color " }, "export TERM=q-256color"],
  [{ TERM: "qgeneric" }, "export TERM=xterm-256color"],
  [{ TERMINFO: `${root}/cut.db` }, `mv -- ${root}/cut.db ${root}/cut.db.damaged; unset TERMINFO`],
  [
    { TERM: "q-256color", TERMINFO: `${root}/stale`, COLORTERM: "truecolor" },
    `mv -- ${root}/stale/q/q-256color ${root}/stale/q/q-256color.old`,
  ],
  [{ TERM: "q$(x)" }, "infocmp -x 'q$(x)' | ssh THIS_HOST tinfo tic -x -"],
  [{ TERMINFO: `${root}/none` }, "unset TERMINFO"],
  [{ TERMINFO: "hex:zz" }, "unset TERMINFO"],
  [{ TERMINFO: `${root}/it's` }, `mv -- '${root}/it'\\''s/q/q' '${root}/it'\\''s/q/q.damaged'`],
  [{ COLORTERM: "truecolor" }, "export TERM=q-256color"],
  [{ TERM: "q-direct" }, "export COLORTERM=truecolor"],
  [{ TERM: "q-256color", LC_ALL: "C" }, "export LC_ALL=C.UTF-8"],
  [{ TERM: "q-256color", LANG: "zh_TW" }, "export LANG=C.UTF-8"],
  [{ TERM: "q-8bit" }, "export LANG=C"],
  [{ TERM: "q-8bit", LANG: "en_IN" }, "export LANG=C"],
  [{ TMUX: "x" }, "export TERM=tmux-256color"],
  [{ TMUX: "x", TERM: "" }, "export TERM=tmux-256color"],
])("with %j prescribes %s", async (env, remedy) => {
  const { status, stdout } = await doctor(env);
  expect(status).toBe(1);
  expect(stdout).toContain(`    ${remedy}\n`);
});

describe("on Windows", () => {
  const onWindows = (env) =>
    tinfo(["doctor"], { env: { OS: "Windows_NT", TERMINFO_DIRS: `${root}/a`, ...env } });

  it.each([{}, { TERM: "xterm-256color" }])("%j is no problem", async (env) => {
    expect(await onWindows(env)).toMatchObject({ status: 0, stdout: expect.stringContaining("None found") });
  });

  it.each([
    [{ TERM: "q$(x)" }, "Remove-Item Env:TERM", 'set "TERM="'],
    [{ TERM: "Q-256COLOR" }, "$env:TERM = 'q-256color'", 'set "TERM=q-256color"'],
    [{ TERM: "q", TERMINFO: `${root}/it's` }, "Move-Item -LiteralPath '", 'move "'],
  ])("with %j prescribes for both shells", async (env, powerShell, cmd) => {
    const { stdout } = await onWindows(env);
    expect(stdout).toContain(`    PowerShell: ${powerShell}`);
    expect(stdout).toContain(`    cmd: ${cmd}`);
    expect(stdout).not.toMatch(/export|unset|mv --/);
  });
});

it("gives one remedy for TERM in a multiplexer", async () => {
  const { stdout } = await doctor({ TMUX: "x", COLORTERM: "truecolor" });
  expect(stdout.match(/export TERM=.*/g)).toEqual(["export TERM=tmux-256color"]);
});

it("tells a file that is no database from one that is missing", async () => {
  expect((await doctor({ TERMINFO: `${root}/a/q/q` })).stdout).toContain("which is neither a folder nor");
});

it("agrees with toe and infocmp on places that cannot be used", async () => {
  expect((await tinfo(["toe", `${root}/it's`])).stderr).toContain("is damaged");
  expect((await tinfo(["toe", `${root}/a/q/q`])).stderr).toContain("is not a terminfo database");
  expect((await tinfo(["infocmp", "-A", `${root}/none`, "q"])).stderr).toContain("none does not exist");
});
