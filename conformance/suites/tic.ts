// `tinfo tic` beside tic(1), and what it leaves behind when it is stopped.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { encodeEntry, readDatabase } from "@tinfo/terminfo-db";
import { CLEAN_ENV, installedFiles, scratchFolder } from "../harness/oracle.ts";
import { Random } from "../harness/random.ts";
import { samplesFolder } from "../harness/samples.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { randomTerminfo } from "../oracles/sources.ts";
import {
  BIN,
  compareTrees,
  compileWith,
  installedSource,
  ours,
  readTree,
  theirOutputs,
  theirs,
} from "../oracles/tools.ts";

const PAIR = "a|a2|first one,\n\tam, Xa=x,\nb|second one,\n\tbw, use=a2,\n";

const CASES: [flags: string, source: string][] = [
  ["-x", PAIR],
  ["-x -e b", PAIR],
  ["-e a2,nosuch", PAIR],
  ["-e nosuch", PAIR],
  ["-c", PAIR],
  ["-x", ""],
  ["-x", "# only a comment\n"],
  ["-x", "a|one, with a comma,\n\tam,\n"],
  ["-x", "a|on one line, am, cols#80,\n"],
  ["-x", "a,\n\tam,\n"],
  ["-x", "a|long names,\n\tauto_right_margin, columns#80, bell=^G,\n"],
  ["-x", "a|the later field,\n\tcols#1, cols#2, bel=a, bel@, am@, am,\n"],
  ["-x", "a|a wrapped string,\n\tcup=abc\n\t    def,\n"],
  ["-x", "a|wrong kinds,\n\tam#1, cols=x, bel#3, bw,\n"],
  ["-x", "a|AIX's names,\n\tksel=x, font0=y, box1=abcdefghijk,\n"],
  ["-x", "a|use first,\n\tuse=vt100, cols#132, am@,\n"],
  ["-x", "a|caf\xc3\xa9 au lait,\n\tbel=\xc3\xa9\xff,\n"],
  ["-x", "a|no parent,\n\tuse=nosuch,\nb|sound one,\n\tam,\n"],
  ["-x", "a|cancels them,\n\tNa@, Sa@, use=b,\nb|has them,\n\tTc, Na#1, Sa=x, Sb=y,\n"],
  ["-x", "a|has them,\n\tTc, use=b,\nb|cancels them,\n\tTc@, Sb=y,\n"],
  [
    "-x",
    "a|in between,\n\tuse=b, use=c,\nb|cancels,\n\tSa@, am@, cols@,\nc|has,\n\tSa=x, Sb=y, am, cols#1,\n",
  ],
  ["-x", "\tam,\n"],
  ["-x", "a/b|a slash,\n\tam,\n"],
  ["-z", PAIR],
];

export default async function tic(report: Report): Promise<void> {
  const source = installedSource("-x");
  const both = async (tally: Tally, flags: string[], input: string): Promise<Map<string, string>> => {
    const expected = await compileWith(theirs, flags, input);
    compareTrees(tally, (await compileWith(ours, flags, input)).tree, expected.tree);
    return expected.tree;
  };
  const tree = await both(
    report.tally("files and links from infocmp -x of every installed entry"),
    ["-x"],
    source,
  );
  await both(report.tally("the same without -x"), [], source);
  const random = randomTerminfo(new Random(6), 2000);
  await both(report.tally("random source with use=, cancels and every escape"), ["-x"], random);
  await both(report.tally("the same without -x"), [], random);

  const cases = report.tally("flags, odd sources and faults: exit code and files");
  for (const [flags, input] of CASES) {
    const [actual, expected] = [
      await compileWith(ours, flags.split(" "), input),
      await compileWith(theirs, flags.split(" "), input),
    ];
    cases.equal(
      `${flags} ${JSON.stringify(input)}`,
      [actual.status, ...actual.tree],
      [expected.status, ...expected.tree],
    );
  }

  await readBack(report);
  await database(report, source, tree);
  await interruptions(report, source);
  const samples = samplesFolder(report);
  if (samples) await updateSamples(report, samples);
}

async function readBack(report: Report): Promise<void> {
  const tally = report.tally("ncurses' tic reads our text of every installed entry back to an equal one");
  const files = installedFiles();
  let text = "";
  for (const name of files.keys()) text += (await ours(["infocmp", "-x", name])).stdout;
  const { root } = await compileWith(theirs, ["-x"], text);
  let identical = 0;
  const pairs = [...files].map(([name, path]) => {
    // Debian has a file whose name is not among its entry's.
    const original = readFileSync(path, "latin1");
    const [primary = ""] = original.slice(12).split(/[|\0]/);
    if (readFileSync(join(root, primary.charAt(0), primary), "latin1") === original) identical++;
    return [name, primary];
  });
  const outputs = theirOutputs(pairs.map((pair) => ["infocmp", "-x", "-q", "-d", "-B", root, ...pair]));
  for (const [index, pair] of pairs.entries()) {
    tally.equal(pair.join(" "), outputs[index]?.stdout, `comparing ${pair.join(" to ")}.\n`);
  }
  report.note(`${identical} of ${files.size} come back byte for byte`);
}

async function database(report: Report, source: string, tree: Map<string, string>): Promise<void> {
  const tally = report.tally("-o NAME.db: db5.3_verify accepts it, and db5.3_dump shows ncurses' bytes");
  const path = join(scratchFolder(), "terminfo.db");
  const half = source.indexOf("\n#", source.length / 2) + 1;
  for (const input of [source.slice(0, half), source.slice(half)]) {
    tally.equal("tic", (await ours(["tic", "-x", "-o", path, "-"], { input })).status, 0);
    tally.equal("db5.3_verify", theirs(["db5.3_verify", path]).status, 0);
  }
  const lines = theirs(["db5.3_dump", path]).stdout.match(/^ .*/gm) ?? [];
  const items = lines.map((line) => Buffer.from(line.trim(), "hex").toString("latin1"));
  const records = new Map(items.flatMap((key, index) => (index % 2 ? [] : [[key, items[index + 1] ?? ""]])));
  for (const [file, content] of tree) {
    const target = content.startsWith("-> ") ? tree.get(join(file, "..", content.slice(3))) : content;
    const field = records.get(file.slice(2))?.slice(1) ?? "";
    tally.check(file, records.get(field) === `\0${target}`);
  }
}

async function updateSamples(report: Report, samples: string): Promise<void> {
  const tally = report.tally("a sample database is updated with nothing lost, or refused and left alone");
  const images = (path: string): string[] =>
    readDatabase(path).flatMap((entry) =>
      /^[ab]$/.test(entry.name) ? [] : Buffer.from(encodeEntry(entry)).toString("hex"),
    );
  for (const file of readdirSync(samples).filter((name) => /\.c?db$/.test(name))) {
    const [sample, path] = [join(samples, file), join(scratchFolder(), file)];
    writeFileSync(path, readFileSync(sample));
    const { status } = await ours(["tic", "-x", "-o", path, "-"], { input: PAIR });
    if (/185|freebsd|cdb/.test(file)) {
      tally.check(file, status === 1 && readFileSync(path).equals(readFileSync(sample)));
    } else {
      tally.equal(
        file,
        [status, theirs(["db5.3_verify", path]).status, images(path)],
        [0, 0, images(sample)],
      );
      tally.equal(`${file} has the new entry`, (await ours(["infocmp", "-A", path, "a2"])).status, 0);
    }
  }
}

/** Real processes: killed while they write, short of space, and side by side. */
async function interruptions(report: Report, source: string): Promise<void> {
  const tally = report.tally("a kill, a file size limit or a second tic leaves every entry whole");
  const file = join(scratchFolder(), "changed.ti");
  const some = source.slice(source.indexOf("\n#", source.length * 0.85) + 1);
  writeFileSync(file, some.replace(/^[^#\s].*\n/gm, "$&\tChanged,\n"), "latin1");
  const start = (target: string, ...flags: string[]): ReturnType<typeof spawn> =>
    spawn(process.execPath, [BIN, "tic", "-x", ...flags, "-o", target, file], {
      env: CLEAN_ENV,
      stdio: "ignore",
    });
  const visible = (root: string): Map<string, string> =>
    new Map([...readTree(root)].filter(([path]) => !path.includes(".tic-")));

  for (const place of ["tree", "terminfo.db"]) {
    const [old, updated] = [scratchFolder(), scratchFolder()];
    await ours(["tic", "-x", "-o", join(old, place), "-"], { input: some });
    await ours(["tic", "-x", "-o", join(updated, place), file]);
    const [before, after] = [readTree(old), readTree(updated)];
    const copy = (): string => {
      const root = scratchFolder();
      cpSync(old, root, { recursive: true, verbatimSymlinks: true });
      return root;
    };
    // A tree is watched as it is staged, and as its files are renamed.
    for (const watched of place === "tree" ? ["tree", "tree/x"] : ["."]) {
      for (const changes of watched === "tree" ? [1] : [1, 2, 3, 4]) {
        const root = copy();
        const child = start(join(root, place));
        let seen = 0;
        const watcher = watch(join(root, watched), () => ++seen === changes && child.kill("SIGKILL"));
        const [status, signal] = await once(child, "exit");
        watcher.close();
        if (signal !== "SIGKILL")
          tally.except("tic had finished before the kill came", place, [status, readTree(root)], [0, after]);
        const left = visible(root);
        const broken = [...before].filter(
          ([path, bytes]) => ![bytes, after.get(path)].includes(left.get(path)),
        );
        tally.equal(`${place}, killed at change ${changes} of ${watched}`, broken, []);
        await ours(["tic", "-x", "-o", join(root, place), file]);
        tally.equal(`${place}: the next run finishes and clears up`, readTree(root), after);
      }
    }
    const root = copy();
    const limited = ["sh", "-c", 'ulimit -f 2; exec "$@"', "sh", process.execPath, BIN];
    const { status, stderr } = theirs([...limited, "tic", "-x", "-o", join(root, place), file]);
    tally.equal(`${place}, limited`, [status, /EFBIG/.test(stderr), readTree(root)], [1, true, before]);
  }

  const shared = join(scratchFolder(), "shared.db");
  const names = (some.match(/^[^#\s][^|]*/gm) ?? []).slice(0, 8);
  await Promise.all(names.map((name) => once(start(shared, "-e", name), "exit")));
  const found = readDatabase(shared).map(({ name }) => name);
  tally.equal("eight at once", found.sort(), names.sort());
}
