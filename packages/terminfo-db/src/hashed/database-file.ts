import { corrupt, quote, TerminfoError } from "../errors.ts";
import { type FileSystem, systemCall, withRegularFile } from "../search/entry-file.ts";

/** Twice the largest compiled entry, which leaves room for the looser formats. */
const MAX_RECORD_SIZE = 65_536;

/** An open database, read piece by piece, so that a look-up costs the same in a file of any size. */
export class DatabaseFile {
  readonly path: string;
  readonly size: number;
  readonly #read: (target: Uint8Array, offset: number) => number;

  constructor(path: string, size: number, read: (target: Uint8Array, offset: number) => number) {
    this.path = path;
    this.size = size;
    this.#read = read;
  }

  read(section: string, offset: number, length: number): DataView {
    this.checkReaches(section, offset + length);
    const bytes = new Uint8Array(length);
    if (this.#read(bytes, offset) < length) throw this.fault(section, offset, "it shrank while it was read");
    return new DataView(bytes.buffer);
  }

  checkReaches(section: string, end: number): void {
    if (end <= this.size) return;
    throw this.fault(
      section,
      this.size,
      `it is truncated or has a bad offset, since it has ${this.size} bytes and needs ${end}`,
    );
  }

  checkRecordSize(section: string, offset: number, size: number): void {
    if (size <= MAX_RECORD_SIZE) return;
    throw this.fault(section, offset, `a record is longer than ${MAX_RECORD_SIZE} bytes`);
  }

  fault(section: string, offset: number, fault: string): TerminfoError {
    return corrupt(this.path, section, offset, fault);
  }

  unsupported(what: string, advice: string): TerminfoError {
    return new TerminfoError("UNSUPPORTED", `${quote(this.path)} ${what}. ${advice}`, { file: this.path });
  }
}

export function withDatabaseFile<T>(fs: FileSystem, path: string, use: (file: DatabaseFile) => T): T {
  return withRegularFile(fs, path, (fd, size) => {
    const read = (target: Uint8Array, offset: number): number =>
      systemCall(path, () => fs.readSync(fd, target, 0, target.length, offset));
    return use(new DatabaseFile(path, size, read));
  });
}
