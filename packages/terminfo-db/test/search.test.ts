import { execFileSync } from "node:child_process";
import { rmSync, truncateSync } from "node:fs";
import { delimiter } from "node:path";
import { describe, expect, it } from "vitest";
import { listEntries, loadEntry, searchLocations, traceEntry } from "../src/index.ts";
import { compiled, tree } from "./tree.ts";

const failure = (fields) => expect.objectContaining(fields);
const onPosix = it.skipIf(process.platform === "win32");

describe("loadEntry", () => {
  it("reads letter folders and hex folders", () => {
    const root = tree({ "q/qa": compiled("qa|letter"), "7a/za": compiled("za|hex") });
    expect(loadEntry("qa", { searchPath: [root] }).origin).toEqual({ kind: "file", path: `${root}/q/qa` });
    expect(loadEntry("za", { searchPath: [root] }).description).toBe("hex");
  });

  it("goes through TERMINFO, ~/.terminfo and TERMINFO_DIRS, none hiding the rest", () => {
    const files = ["a/q/q", "home/.terminfo/q/q", "b/q/q", "c/q/q"];
    const root = tree(Object.fromEntries(files.map((file) => [file, compiled(`q|${file}`)])));
    const env = {
      TERM: "q",
      TERMINFO: `${root}/a`,
      HOME: `${root}/home`,
      TERMINFO_DIRS: `${root}/b${delimiter}${root}/c`,
    };
    for (const file of files) {
      expect(loadEntry(undefined, { env }).description).toBe(file);
      rmSync(`${root}/${file}`);
    }
  });

  onPosix("puts the system's folders last, or where TERMINFO_DIRS has an empty item", () => {
    const system = searchLocations({ env: {} });
    expect(system).toContain("/usr/share/terminfo");
    expect(searchLocations({ env: { TERMINFO_DIRS: "/a:/b" } })).toEqual(["/a", "/b", ...system]);
    expect(searchLocations({ env: { TERMINFO_DIRS: "/a::/b" } })).toEqual(["/a", ...system, "/b"]);
  });

  onPosix("searches Termux's PREFIX after the system's folders, and only if it is absolute", () => {
    const system = searchLocations({ env: {} });
    expect(searchLocations({ env: { PREFIX: "/app/usr/" } })).toEqual([...system, "/app/usr/share/terminfo"]);
    for (const PREFIX of ["", "build", "/usr"]) expect(searchLocations({ env: { PREFIX } })).toEqual(system);
    const PREFIX = tree({ "share/terminfo/q/q": compiled("q|Termux's") });
    expect(loadEntry("q", { env: { PREFIX } }).description).toBe("Termux's");
  });

  it("passes over a damaged file, and reports it if nothing better comes", () => {
    const bad = tree({ "q/q": compiled("q|bad", { bel: "x" }).subarray(0, 19) });
    const good = tree({ "q/q": compiled("q|good") });
    expect(loadEntry("q", { searchPath: [bad, good] }).description).toBe("good");
    expect(() => loadEntry("q", { searchPath: [bad] })).toThrow(
      failure({
        code: "CORRUPT",
        section: "strings",
        offset: 18,
        message: expect.stringContaining(`${bad}/q/q`),
      }),
    );
    expect(traceEntry("q", { searchPath: [bad, good, `${good}/none`], builtin: false })).toMatchObject([
      { exists: true, error: { code: "CORRUPT" } },
      { exists: true, entry: { description: "good" } },
      { exists: false },
    ]);
  });

  it.each(["../q/q", "/etc/passwd", "q/../q", "..", ".", "a\\b", "c:q", "q\0", "\x1b[2J", "q".repeat(256)])(
    "refuses the name %j",
    (name) => {
      const searchPath = [tree({ "q/q": compiled("q") })];
      expect(() => loadEntry(name, { searchPath })).toThrow(
        failure({ code: "INVALID_NAME", message: expect.not.stringMatching(/[\0-\x1f]/) }),
      );
    },
  );

  it("takes a name of 255 characters", () => {
    const name = "q".repeat(255);
    expect(loadEntry(name, { searchPath: [tree({ [`q/${name}`]: compiled(name) })] }).name).toBe(name);
  });

  onPosix("does not hang on a FIFO, a folder or a huge file", () => {
    const root = tree({ "q/qhuge": "", "q/qfolder/x": "" });
    execFileSync("mkfifo", [`${root}/q/qfifo`]);
    truncateSync(`${root}/q/qhuge`, 2 ** 33);
    const options = { searchPath: [root], builtin: false };
    expect(() => loadEntry("qfifo", options)).toThrow(failure({ code: "UNREADABLE" }));
    expect(() => loadEntry("qfolder", options)).toThrow(failure({ code: "UNREADABLE" }));
    expect(() => loadEntry("qhuge", options)).toThrow(failure({ code: "TOO_LARGE" }));
    expect(listEntries(options)).toEqual([]);
  });

  it("tells an unknown name from a missing database and from an unset TERM", () => {
    const root = tree();
    expect(() => loadEntry("q", { searchPath: [root] })).toThrow(
      failure({ code: "NOT_FOUND", message: expect.stringContaining(root) }),
    );
    expect(() => loadEntry("q", { searchPath: [`${root}/none`] })).toThrow(failure({ code: "NO_DATABASE" }));
    expect(() => loadEntry(undefined, { env: {} })).toThrow(failure({ code: "NO_TERM" }));
  });
});

describe("listEntries", () => {
  it("lists each entry once, the first of the search winning", () => {
    const first = tree({ "b/b": compiled("b|bb|first"), "b/bb": compiled("b|bb|first"), "c/c": "damaged" });
    const second = tree({ "b/b": compiled("b|second"), "61/a": compiled("a|hex") });
    const listed = listEntries({ searchPath: [first, second], builtin: false });
    expect(listed.map((entry) => entry.names)).toEqual(["a|hex", "b|bb|first"]);
  });
});
