// Records each package's public API in its api.txt, from the built types. With --check, any difference fails:
// a line that goes or changes is a break of our promise to users, and a line that comes is a new promise.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { ROOT, writeOrCheck } from "./generated-files.ts";

/** The declarations, sorted so that moving code changes nothing, and without comments. */
function record(name: string): string {
  const path = join(ROOT, "packages", name, "dist/index.d.cts");
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);
  const printer = ts.createPrinter({ removeComments: true });
  const statements = file.statements.flatMap((statement) => {
    if (ts.isImportDeclaration(statement)) return [];
    if (
      ts.isExportDeclaration(statement) &&
      statement.exportClause &&
      ts.isNamedExports(statement.exportClause)
    ) {
      return statement.exportClause.elements.map((element) => `export ${element.getText(file)};`);
    }
    return printer.printNode(ts.EmitHint.Unspecified, statement, file);
  });
  return `${statements.sort().join("\n")}\n`;
}

const names = readdirSync(join(ROOT, "packages"));
writeOrCheck(Object.fromEntries(names.map((name) => [`packages/${name}/api.txt`, record(name)])));
