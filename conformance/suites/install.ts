// The commands of docs/installing.md, with each package manager, in empty projects outside the checkout.
import { once } from "node:events";
import { readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { CHECKOUT, shell, tool } from "../harness/shell.ts";
import type { Report, Tally } from "../harness/tally.ts";
import { checkBlessed } from "../install/blessed.ts";
import {
  checkJob,
  checkStack,
  checkTypes,
  LONE_JOBS,
  succeeds,
  TPARM_JOB,
  withDependencies,
} from "../install/jobs.ts";
import { checkJest, checkTypeScript } from "../install/loaders.ts";
import { copyOfCheckout, must, NO_REGISTRY, packEach } from "../install/packed.ts";
import { MANAGERS, NPM, Project } from "../install/user.ts";

const MANUAL = readFileSync(join(CHECKOUT, "docs/installing.md"), "utf8");

export default async function install(report: Report): Promise<void> {
  const clone = copyOfCheckout();
  symlinkSync(join(CHECKOUT, "node_modules"), join(clone, "node_modules"));
  packEach(join(clone, "tarballs"));
  must(clone, "npm", "pack");
  const whole = `tinfo-${JSON.parse(readFileSync(join(clone, "package.json"), "utf8")).version}.tgz`;

  const asked: string[] = [];
  const server = createServer((request, response) => {
    asked.push(String(request.url));
    response.writeHead(404).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const registry = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  try {
    for (const manager of MANAGERS) {
      const tally = report.tally(
        `${manager.label}: tparm alone, all the tarballs, and the whole stack in one`,
      );
      const add = async (files: string): Promise<Project> => {
        const project = new Project(manager, registry);
        await succeeds(tally, project, `${manager.add} ${clone}/${files}`);
        return project;
      };
      const documented = (files: string): Promise<Project> => {
        tally.check(`the manual gives ${files}`, MANUAL.includes(`${manager.add} CLONE/${files}`));
        return add(files.replace("tinfo-VERSION.tgz", whole));
      };
      await checkJob(tally, await documented("tarballs/tinfo-tparm-*.tgz"), TPARM_JOB, "@tinfo");
      await checkStack(tally, await documented("tarballs/*.tgz"), "@tinfo");
      await checkStack(tally, await documented("tinfo-VERSION.tgz"), "tinfo");
      // Not even a user who forgets the packages beneath may be given a stranger's.
      await add("tarballs/tinfo-curses-*.tgz");
      tally.equal("asked of a registry", asked.splice(0), []);

      for (const [name, job] of Object.entries(LONE_JOBS)) {
        const lone = report.tally(`${manager.label}: ${name}, with just the tarballs beneath it`);
        const project = new Project(manager, registry);
        await succeeds(
          lone,
          project,
          `${manager.add} ${clone}/tarballs/tinfo-{${withDependencies(name)}}-*.tgz`,
        );
        await checkJob(lone, project, job, "@tinfo");
        await checkTypes(lone, project, job);
        if (name === "blessed") await checkBlessed(lone, project);
        lone.equal("asked of a registry", asked.splice(0), []);
      }
    }
  } finally {
    server.close();
  }
  await checkGit(report.tally("npm: the whole stack from git, also under Jest and TypeScript"), clone);

  const linted = report.tally("the whole stack's tarball: publint");
  const { ok, output } = shell(clone, tool("publint", "conformance"), "--strict", whole);
  linted.check(output, ok);
  checkPages(report.tally("pages with no command that would fetch one of our names"));
}

/** npm builds it, with tools from the machine's own registry. Only our scope is kept from that. */
async function checkGit(tally: Tally, clone: string): Promise<void> {
  const project = new Project(NPM, NO_REGISTRY);
  const scope = `npm_config_@tinfo:registry=${NO_REGISTRY}`;
  const { ok, output } = shell(project.folder, "env", scope, "npm", "install", `git+file://${clone}`);
  if (!tally.check(output, ok)) return;
  for (const check of [checkStack, checkJest, checkTypeScript]) await check(tally, project, "tinfo");
}

function checkPages(tally: Tally): void {
  const fetches =
    /\b(?:npx|bunx|dlx|npm (?:i|install|exec)|(?:pnpm|yarn|bun|deno) add) (?:-\S+ )*(?:npm:)?@?tinfo\b.*/;
  for (const page of must(CHECKOUT, "git", "ls-files", "*.md").trim().split("\n"))
    tally.equal(page, fetches.exec(readFileSync(join(CHECKOUT, page), "utf8"))?.[0], undefined);
}
