// The manual's own claims: every ```ts block compiles, runs and prints what its comments promise, every example runs,
// and every link leads somewhere.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { CHECKOUT, shell, tool } from "../harness/shell.ts";
import type { Report, Tally } from "../harness/tally.ts";

export default async function manual(report: Report): Promise<void> {
  const pages = (process.env.PAGES ?? shell(CHECKOUT, "git", "ls-files", "*.md").output)
    .trim()
    .split(/[\n,]/);
  // Inside this package, where the @tinfo imports resolve.
  mkdirSync(join(CHECKOUT, "conformance/.cache"), { recursive: true });
  const folder = mkdtempSync(join(CHECKOUT, "conformance/.cache/manual-"));

  const links = report.tally("links between pages");
  const blocks = report.tally("code blocks that run");
  const promises = report.tally("lines that a block prints as its comments promise");
  for (const page of pages) {
    const text = readFileSync(join(CHECKOUT, page), "utf8");
    const prose = text.replace(/```.*?```|`.*?`/gs, "");
    for (const [link, target, anchor] of prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)) {
      const path = join(CHECKOUT, target ? join(dirname(page), target) : page);
      links.check(`${page}: ${link}`, existsSync(path) && (!anchor || anchorsOf(path).includes(anchor)));
    }
    for (const [index, [, code = ""]] of [...text.matchAll(/^```ts\n(.*?)^```/gms)].entries()) {
      const file = `${page.replaceAll("/", "-")}-${index + 1}.ts`;
      writeFileSync(join(folder, file), code);
      // These need keys, a client or a browser, and have a suite of their own.
      if (page === "docs/recipes.md") continue;
      const { ok, output } = runDetached(folder, file);
      blocks.check(`${page}, block ${index + 1}: ${output}`, ok);
      checkPromises(promises, `${page}, block ${index + 1}`, code, output);
    }
  }

  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ extends: join(CHECKOUT, "tsconfig.base.json") }),
  );
  const types = shell(folder, tool("tsc"));
  report.tally("the blocks' types").check(types.output, types.ok);
  rmSync(folder, { recursive: true });
  if (process.env.PAGES) return;

  const examples = report.tally("examples that run");
  for (const file of readdirSync(join(CHECKOUT, "examples")).filter((name) => name.endsWith(".ts"))) {
    const { ok, output } = runDetached(CHECKOUT, join("examples", file));
    examples.check(`${file}: ${output}`, ok && output !== "");
  }

  await checkCNames(report.tally("names in the table of C names that their package exports"));
}

/** Each `// => TEXT` is a whole line of the output, in the same order. No other comment may follow a `console.log`. */
function checkPromises(tally: Tally, subject: string, code: string, output: string): void {
  const printed = output.split("\n").map((line) => line.trimEnd());
  let next = 0;
  for (const [, promised = ""] of code.matchAll(/\/\/ =>(?: (.*))?$/gm)) {
    const found = printed.indexOf(promised, next);
    tally.check(`${subject} promises ${promised}, and prints:\n${output}`, found >= 0);
    if (found >= 0) next = found + 1;
  }
  for (const [line] of code.matchAll(/^.*console\.log\(.*\); +\/\/ (?!=>).*/gm))
    tally.check(`${subject} has a comment that looks like a promise, without "=>": ${line}`, false);
}

/** With no controlling terminal, on which a sample would wait for a key. */
function runDetached(cwd: string, file: string): ReturnType<typeof shell> {
  return shell(cwd, "setsid", "--wait", process.execPath, "--import", "tsx", file);
}

function anchorsOf(page: string): string[] {
  const headings = readFileSync(page, "utf8").match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

async function checkCNames(tally: Tally): Promise<void> {
  const table = readFileSync(join(CHECKOUT, "docs/c-names.md"), "utf8");
  for (const [, names = "", owner] of table.matchAll(/^\| (`[^|]+)\| ([a-z-]+) /gm)) {
    const exported = await import(`@tinfo/${owner}`);
    for (const [, name = ""] of names.matchAll(/`(\w+)`/g))
      tally.check(`${name} in ${owner}`, name in exported);
  }
}
