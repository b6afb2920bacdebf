import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as db from "@tinfo/terminfo-db";
import { compileSource, decodeTermcapRecord, formatEntry } from "@tinfo/terminfo-source";
import { scratchFolder } from "../../harness/oracle.ts";
import * as samples from "../samples.ts";

import { buffer, each, type Target } from "../target.ts";

function readCompiled(bytes: string): void {
  const entry = db.parseEntry(buffer(bytes));
  assert.deepEqual(db.parseEntry(db.encodeEntry(entry)).capabilities(), entry.capabilities());
  formatEntry(entry);
}

let database: string | undefined;

function readHashed(bytes: string): void {
  database ??= join(scratchFolder(), "fuzzed.db");
  const path = database;
  writeFileSync(path, bytes, "latin1");
  const options = { searchPath: [path], builtin: false, decodeText: decodeTermcapRecord };
  const find = (name: string): void => {
    const entry = db.loadEntry(name, options);
    assert.ok([entry.name, ...entry.aliases, entry.description].includes(name), `${name} gave ${entry.name}`);
  };
  const list = (): unknown => db.encodeDatabase(db.readDatabase(path, options));
  each(list, ...["one", "uno", "long"].map((name) => () => find(name)));
}

function readSource(bytes: string): void {
  for (const entry of compileSource(buffer(bytes), { search: { searchPath: [] } })) {
    db.parseEntry(db.encodeEntry(entry));
    formatEntry(entry);
  }
}

export const targets: Record<string, Target> = {
  compiled: { samples: samples.compiled, run: readCompiled, cases: 5000 },
  inline: {
    samples: samples.inline,
    run: (place: string) => db.listEntries({ searchPath: [place], builtin: false }),
    cases: 2000,
  },
  berkeley: { samples: samples.berkeley, run: readHashed, cases: 3000 },
  "berkeley-1.85": { samples: samples.berkeley185, run: readHashed, cases: 3000 },
  netbsd: { samples: samples.netbsd, run: readHashed, cases: 3000 },
  "terminfo-source": { samples: samples.terminfoSource, run: readSource, cases: 3000 },
  "termcap-source": { samples: samples.termcapSource, run: readSource, cases: 3000 },
};
