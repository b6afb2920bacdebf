// The packages as users get them, in empty folders outside the checkout.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { scratchFolder } from "../harness/oracle.ts";
import { CHECKOUT, shell, tool } from "../harness/shell.ts";
import type { Report, Tally } from "../harness/tally.ts";

const PACKAGES = readdirSync(join(CHECKOUT, "packages"));
const TPARM_SIZE_LIMIT = 3000;

interface Job {
  /** The names that it takes from each package. */
  imports: Record<string, string>;
  /** Valid as JavaScript and as TypeScript. A `@ts-expect-error` shows that the types resolved, and not to `any`. */
  body: string;
  output: string;
}

const TPARM_JOB: Job = {
  imports: { tparm: "tparm" },
  body: `console.log(tparm("%i%p1%d;%p2%d", 4, 9));
    // @ts-expect-error
    () => tparm(1);`,
  output: "5;10\n",
};

const STACK_JOB: Job = {
  imports: {
    "terminfo-db": "loadEntry, setupterm, Terminal, tigetnum",
    "terminfo-source": "",
    tparm: "tparm",
    tputs: "putp",
    "termcap-compat": "tgetent, tgetnum",
    vid: "mvcur",
    curses: "Screen",
  },
  // setupterm, tgetent and mvcur each come from another package, and meet only in cur_term.
  body: `const entry = loadEntry("vt100");
    const cup = entry.string("cup");
    if (cup) {
      putp(tparm(cup, 4, 9));
      // @ts-expect-error
      () => tparm(cup, 4);
    }
    tgetent(null, "xterm-256color");
    console.log(tigetnum("colors"));
    setupterm("vt52");
    mvcur(-1, -1, 10, 10);
    console.log(tgetnum("Co"));
    let frame = "";
    const screen = new Screen(new Terminal(entry), { write: (bytes) => (frame += String.fromCharCode(...bytes)) });
    screen.stdscr.addstr("hello");
    screen.stdscr.refresh();
    console.log(frame.includes("hello") ? "drawn" : frame);`,
  output: "\x1b[5;10H256\n\x1bY**-1\ndrawn\n",
};

export default function install(report: Report): void {
  const packed = scratchFolder();
  const packing = shell(
    CHECKOUT,
    tool("pnpm"),
    "--filter",
    "./packages/*",
    "pack",
    "--pack-destination",
    packed,
  );
  if (!packing.ok) throw new Error(packing.output);
  const tarballs = readdirSync(packed).map((file) => join(packed, file));

  const linted = report.tally("publint, are-the-types-wrong, a README and a licence");
  for (const tarball of tarballs) {
    succeeds(linted, packed, tool("publint", "conformance"), "--strict", tarball);
    succeeds(linted, packed, tool("attw", "conformance"), "--profile", "esm-only", tarball);
    succeeds(linted, packed, "tar", "-tf", tarball, "package/README.md", "package/LICENSE");
  }

  const alone = report.tally("tparm's tarball alone");
  const folder = tryInstall(
    alone,
    tarballs.filter((file) => file.includes("tinfo-tparm-")),
    "@tinfo",
    TPARM_JOB,
  );
  alone.equal("what it brings along", Object.keys(readJson(folder, "package-lock.json").packages ?? {}), [
    "",
    "node_modules/@tinfo/tparm",
  ]);
  const [bundle] = buildSync({
    entryPoints: ["@tinfo/tparm"],
    absWorkingDir: folder,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const size = gzipSync(bundle?.contents ?? "", { level: 9 }).length;
  report.note(`tparm, minified and gzipped: ${size} bytes`);
  alone.check(`${size} bytes is over ${TPARM_SIZE_LIMIT}`, bundle !== undefined && size <= TPARM_SIZE_LIMIT);

  for (const [label, sources, scope] of [
    ["all the tarballs", tarballs, "@tinfo"],
    ["the last commit, from git", [`git+file://${CHECKOUT}`], "tinfo"],
  ] as const) {
    const tally = report.tally(label);
    const installed = tryInstall(tally, sources, scope, STACK_JOB);
    tally.equal("tinfo tput", shell(installed, "node_modules/.bin/tinfo", "tput", "colors").output, "256\n");
  }

  const versions = report.tally("changeset version");
  versions.equal("a patch", bumpedBy("tparm", "patch"), ["tparm"]);
  // A major release leaves the range that its dependants ask for, so they need a release too.
  versions.equal("a major", bumpedBy("vid", "major"), ["cli", "curses", "vid"]);
}

function succeeds(tally: Tally, cwd: string, command: string, ...args: string[]): void {
  const { ok, output } = shell(cwd, command, ...args);
  tally.check(`${command} ${args.join(" ")}: ${output}`, ok);
}

function readJson(...path: string[]): { version?: string; packages?: object } {
  return JSON.parse(readFileSync(join(...path), "utf8"));
}

function tryInstall(tally: Tally, sources: readonly string[], scope: string, job: Job): string {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), "{}");
  succeeds(tally, folder, "npm", "install", "--no-audit", "--no-fund", ...sources);
  const imports = Object.entries(job.imports);
  const byImport = imports.map(([name, names]) => `import { ${names} } from "${scope}/${name}";\n`).join("");
  const byRequire = imports
    .map(([name, names]) => `const { ${names} } = require("${scope}/${name}");\n`)
    .join("");
  for (const [file, head] of Object.entries({
    "job.mjs": byImport,
    "job.cjs": byRequire,
    "job.mts": byImport,
    "job.cts": byImport,
  })) {
    writeFileSync(join(folder, file), head + job.body);
    if (file.endsWith("js")) tally.equal(file, shell(folder, process.execPath, file).output, job.output);
  }
  // With no @types/node there, this also shows that our types need none.
  succeeds(tally, folder, tool("tsc"), "--noEmit", "--strict", "--module", "nodenext", "job.mts", "job.cts");
  return folder;
}

function bumpedBy(name: string, bump: string): string[] {
  const clone = scratchFolder();
  shell(clone, "git", "clone", "--quiet", CHECKOUT, ".");
  shell(clone, "find", ".changeset", "-name", "*.md", "-delete");
  shell(clone, "ln", "-s", join(CHECKOUT, "node_modules"));
  const versionOf = (each: string): unknown => readJson(clone, "packages", each, "package.json").version;
  const before = PACKAGES.map(versionOf);
  writeFileSync(join(clone, ".changeset/trial.md"), `---\n"@tinfo/${name}": ${bump}\n---\n\nA trial.\n`);
  const { ok, output } = shell(clone, tool("changeset"), "version");
  return ok ? PACKAGES.filter((each, index) => versionOf(each) !== before[index]) : [output];
}
