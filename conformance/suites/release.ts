// `npm run release`, in a copy of the checkout, to a registry that this suite starts on loopback and that has no uplink.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../harness/oracle.ts";
import { shell, tool } from "../harness/shell.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { checkJob, checkStack, LONE_JOBS, PACKAGES, prints, succeeds, TPARM_JOB } from "../install/jobs.ts";
import { copyOfCheckout, must } from "../install/packed.ts";
import { MANAGERS, NPM, Project } from "../install/user.ts";
import { installPackage } from "../runtimes/install.ts";

/** Written out, and not read from the manifests, so that a new dependency fails. */
const INSTALLED_WITH: Readonly<Record<string, readonly string[]>> = {
  tparm: ["tparm"],
  style: ["style", "terminfo-db", "text"],
  tty: ["input", "terminfo-db", "tputs", "tty"],
  blessed: ["blessed", "terminfo-db", "tparm", "tputs"],
};

export default async function release(report: Report): Promise<void> {
  const storage = scratchFolder();
  const verdaccio = installPackage("verdaccio", "6.8.0", "");
  const server = spawn(
    process.execPath,
    [join(import.meta.dirname, "../install/registry.cjs"), verdaccio, storage],
    {
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    },
  );
  try {
    const [address] = await Promise.race([once(server, "message"), once(server, "exit").then(() => [])]);
    if (!address) throw new Error("The registry did not start.");
    const registry = `http://127.0.0.1:${address.port}/`;
    const clone = copyOfCheckout();
    if (!publish(report.tally("the release"), clone, registry)) return;
    lint(report.tally("publint, are-the-types-wrong, a README, a changelog and a licence"), storage);
    await installPublished(report, clone, registry);
    checkDependants(report.tally("what a later changeset releases"), clone);
  } finally {
    server.kill();
  }
}

function versionOf(clone: string, name: string): string {
  return JSON.parse(readFileSync(join(clone, "packages", name, "package.json"), "utf8")).version;
}

function addChangeset(clone: string, name: string, bump: string): void {
  writeFileSync(join(clone, ".changeset/trial.md"), `---\n"@tinfo/${name}": ${bump}\n---\n\nA trial.\n`);
}

function publish(tally: Tally, clone: string, registry: string): boolean {
  // The copy installs its tools from the machine's registry. Our scope goes to the suite's, which takes any token.
  const settings = `@tinfo:registry=${registry}\n${registry.replace("http:", "")}:_authToken=unchecked\n`;
  writeFileSync(join(clone, ".npmrc"), settings);
  addChangeset(clone, "cli", "patch");
  const release = (...args: string[]): { ok: boolean; output: string } =>
    shell(clone, "npm", "run", "release", "--", ...args);
  tally.check("it wants a registry", release().output.includes("Usage: npm run release"));
  tally.check("it wants a clean tree", release(registry).output.includes("commit or remove your changes"));

  must(clone, "git", "add", "--all");
  must(clone, "git", "commit", "--message", "Add a changeset");
  const before = versionOf(clone, "cli");
  const stackBefore = versionOf(clone, "..");
  const first = release(registry);
  if (!tally.check(first.output, first.ok)) return false;
  tally.check("a new version", versionOf(clone, "cli") !== before);
  tally.check("a new version of the whole stack", versionOf(clone, "..") !== stackBefore);
  tally.check(
    "a changelog",
    readFileSync(join(clone, "packages/cli/CHANGELOG.md"), "utf8").includes("A trial."),
  );
  tally.equal("changesets left", readdirSync(join(clone, ".changeset")), ["config.json"]);
  tally.equal("not committed", must(clone, "git", "status", "--porcelain"), "");
  const tags = PACKAGES.map((name) => `@tinfo/${name}@${versionOf(clone, name)}`);
  tally.equal(
    "the tags",
    must(clone, "git", "tag", "--points-at", "HEAD").trim().split("\n").sort(),
    tags.sort(),
  );

  const head = must(clone, "git", "rev-parse", "HEAD");
  const second = release(registry);
  tally.check(
    `a second run: ${second.output}`,
    second.ok && must(clone, "git", "rev-parse", "HEAD") === head,
  );
  return true;
}

function lint(tally: Tally, storage: string): void {
  const files = readdirSync(storage, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".tgz"),
  );
  tally.equal("tarballs", files.length, PACKAGES.length);
  for (const file of files) {
    for (const { ok, output } of [
      shell(storage, tool("publint", "conformance"), "--strict", file),
      shell(storage, tool("attw", "conformance"), "--no-definitely-typed", `./${file}`),
      shell(storage, "tar", "-tf", file, "package/README.md", "package/CHANGELOG.md", "package/LICENSE"),
    ])
      tally.check(`${file}: ${output}`, ok);
  }
}

async function installPublished(report: Report, clone: string, registry: string): Promise<void> {
  for (const manager of MANAGERS) {
    const tally = report.tally(`${manager.label}: one package alone, and then all`);
    const project = new Project(manager, registry);
    await succeeds(tally, project, `${manager.add} @tinfo/cli`);
    await prints(tally, project, `${manager.exec}tinfo --version`, `tinfo ${versionOf(clone, "cli")}`);
    await prints(tally, project, `${manager.exec}tinfo tput colors`, "256");
    await succeeds(tally, project, `${manager.add} ${PACKAGES.map((name) => `@tinfo/${name}`).join(" ")}`);
    await checkStack(tally, project, "@tinfo");
  }

  for (const [name, job] of Object.entries({ tparm: TPARM_JOB, ...LONE_JOBS })) {
    const tally = report.tally(`${name} by name, with each manager, brings just what is beneath it`);
    for (const manager of MANAGERS) {
      const project = new Project(manager, registry);
      await succeeds(tally, project, `${manager.add} @tinfo/${name}`);
      await checkJob(tally, project, job, "@tinfo");
      if (manager !== NPM) continue;
      const folders = (INSTALLED_WITH[name] ?? []).map((each) => `node_modules/@tinfo/${each}`);
      await prints(tally, project, "ls -d node_modules/*/*", folders.join("\n"));
    }
  }
}

function checkDependants(tally: Tally, clone: string): void {
  const bumpedBy = (name: string, bump: string): string[] => {
    const before = PACKAGES.map((each) => versionOf(clone, each));
    addChangeset(clone, name, bump);
    must(clone, "node_modules/.bin/changeset", "version");
    return PACKAGES.filter((each, index) => versionOf(clone, each) !== before[index]);
  };
  tally.equal("a patch", bumpedBy("tparm", "patch"), ["tparm"]);
  // A major release leaves the range that its dependants ask for, so they need a release too.
  tally.equal("a major", bumpedBy("vid", "major"), ["cli", "curses", "inline", "vid"]);
}
