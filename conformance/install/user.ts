// A user's machine: a new home, the package managers, and one registry, on loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { scratchFolder } from "../harness/oracle.ts";
import { CHECKOUT } from "../harness/shell.ts";
import { BUN, install, installPackage } from "../runtimes/install.ts";

export interface Manager {
  readonly label: string;
  /** The command that adds a package. */
  readonly add: string;
  /** The command that runs a script. Yarn 4 has no node_modules, and must start Node itself. */
  readonly node: string;
  /** The command that runs a package's own. None of these looks in a registry. */
  readonly exec: string;
  executable(): string | undefined;
}

export const NPM: Manager = {
  label: "npm",
  add: "npm install",
  node: "node",
  exec: "node_modules/.bin/",
  executable: () => undefined,
};

export const MANAGERS: readonly Manager[] = [
  NPM,
  {
    ...NPM,
    label: "pnpm",
    add: "pnpm add",
    executable: () => join(CHECKOUT, "node_modules/pnpm/bin/pnpm.cjs"),
  },
  {
    ...NPM,
    label: "Yarn 1",
    add: "yarn add",
    executable: () => installPackage("yarn", "1.22.22", "bin/yarn.js"),
  },
  {
    label: "Yarn 4",
    add: "yarn add",
    node: "yarn node",
    exec: "yarn run ",
    executable: () => installPackage("@yarnpkg/cli-dist", "4.18.1", "bin/yarn.js"),
  },
  { ...NPM, label: "Bun", add: "bun add", node: "bun --no-install", executable: () => install(BUN) },
];

export interface Outcome {
  readonly ok: boolean;
  /** Standard output, or on failure the status and all that was printed. */
  readonly output: string;
}

/** Runs a line of shell, without blocking a server in this process. */
export async function runLine(line: string, cwd: string, env: NodeJS.ProcessEnv): Promise<Outcome> {
  const child = spawn("bash", ["-c", line], {
    cwd,
    env,
    stdio: ["ignore", "pipe", "pipe"],
    timeout: 900_000,
  });
  const [stdout, stderr, [status]] = await Promise.all([
    child.stdout.setEncoding("utf8").toArray(),
    child.stderr.setEncoding("utf8").toArray(),
    once(child, "close"),
  ]);
  return status === 0
    ? { ok: true, output: stdout.join("") }
    : { ok: false, output: `${line}: status ${status}: ${stdout.join("")}${stderr.join("")}` };
}

/** An empty project outside the checkout. Its manager knows of no registry but the one given. */
export class Project {
  readonly manager: Manager;
  readonly folder: string;
  readonly #env: NodeJS.ProcessEnv;

  constructor(manager: Manager, registry: string) {
    const home = scratchFolder();
    const bin = join(home, "bin");
    this.manager = manager;
    this.folder = join(home, "project");
    mkdirSync(this.folder);
    mkdirSync(bin);
    const executable = manager.executable();
    if (executable) symlinkSync(executable, join(bin, manager.add.replace(/ .*/, "")));

    const settings = {
      ".npmrc": `registry=${registry}\n@tinfo:registry=${registry}\naudit=false\nfund=false\nupdate-notifier=false\n`,
      ".yarnrc": `registry "${registry}"\ndisable-self-update-check true\n`,
      // Yarn 4 would hold back a version that was published a moment ago.
      ".yarnrc.yml": `npmRegistryServer: "${registry}"\nunsafeHttpWhitelist: [127.0.0.1]\nenableTelemetry: false\nnpmMinimalAgeGate: 0\n`,
    };
    for (const [file, text] of Object.entries(settings)) writeFileSync(join(home, file), text);
    this.write("package.json", '{ "name": "project", "private": true }');
    this.#env = {
      PATH: [bin, dirname(process.execPath), process.env.PATH].join(delimiter),
      HOME: home,
      TERM: "xterm-256color",
      DO_NOT_TRACK: "1",
      DENO_NO_UPDATE_CHECK: "1",
      npm_config_registry: registry,
    };
  }

  write(file: string, text: string): void {
    writeFileSync(join(this.folder, file), text);
  }

  run(line: string): Promise<Outcome> {
    return runLine(line, this.folder, this.#env);
  }
}
