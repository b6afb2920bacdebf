// Tells which files are blessed's, and whether we know their version.
import { BlessedError } from "./index.ts";

const KNOWN_VERSIONS: ReadonlyMap<unknown, readonly unknown[]> = new Map([
  ["blessed", ["0.1.81"]],
  ["neo-blessed", ["0.1.81", "0.2.0"]],
]);

/** Finds a package under any folder name, such as that of an alias or a vendored copy. */
const TPUT_FILE = /^(.*)[\\/]lib[\\/]tput\.js$/;
/** Finds a version that has no such file, and would otherwise go unpatched in silence. */
const USUAL_FOLDER = /^(.*[\\/]node_modules[\\/](?:neo-)?blessed)[\\/](?!node_modules[\\/]).*\.[cm]?js$/;

const verdicts = new Map<string, boolean>();

/** Whether this is the lib/tput.js of blessed or neo-blessed. It throws for any file of an unknown version. */
export function isTputOfBlessed(filename: string): boolean {
  const tputFolder = TPUT_FILE.exec(filename)?.[1];
  const folder = tputFolder ?? USUAL_FOLDER.exec(filename)?.[1];
  if (folder === undefined) return false;
  const verdict = verdicts.get(folder) ?? holdsBlessed(folder);
  verdicts.set(folder, verdict);
  return verdict && tputFolder !== undefined;
}

function holdsBlessed(folder: string): boolean {
  const { name, version } = readManifest(folder);
  const known = KNOWN_VERSIONS.get(name);
  if (!known) return false;
  if (known.includes(version)) return true;
  throw new BlessedError(
    "UNSUPPORTED_VERSION",
    `@tinfo/blessed does not recognise ${name} ${version}, in ${folder}. ` +
      `Install ${name} ${known.at(-1)}, or run the program without @tinfo/blessed/register.`,
  );
}

function readManifest(folder: string): { name?: unknown; version?: unknown } {
  try {
    return (
      JSON.parse(process.getBuiltinModule("node:fs").readFileSync(`${folder}/package.json`, "utf8")) ?? {}
    );
  } catch {
    // Some other program's lib/tput.js.
    return {};
  }
}
