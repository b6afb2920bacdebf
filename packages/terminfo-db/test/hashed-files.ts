// Writers of the three hashed formats, which share no code with the readers. Keys and values are byte strings.
import { compiled } from "./tree.ts";

const latin1 = (bytes) => Buffer.from(bytes).toString("latin1");
const codes = (text) => [...Buffer.from(text, "latin1")];

/** The keys and values that ncurses' tic stores for an entry. */
export function pairsOf(names, values = {}) {
  const pointers = names.split("|").map((name) => [name, `\x02${names}`]);
  return [...pointers.slice(0, -1), [names, `\0${latin1(compiled(names, values))}`]];
}

function put(buffer, littleEndian, size, offset, ...values) {
  for (const [index, value] of values.entries()) {
    buffer[littleEndian ? "writeUIntLE" : "writeUIntBE"](value, offset + size * index, size);
  }
}

/** Three buckets, so that a key of the missing fourth goes by the low mask. */
const MASKS = [2, 3, 1];

function intoBuckets(pairs, hash) {
  const bucketOf = (key) => ((hash(key) & 3) === 3 ? 1 : hash(key) & 3);
  return [0, 1, 2].map((bucket) => pairs.filter(([key]) => bucketOf(key) === bucket));
}

/** Berkeley DB 5. Bucket b starts on page b + 1, a page holds two pairs, and items beyond 60 bytes are long. */
export function berkeley(pairs, { pageSize = 512, littleEndian = true } = {}) {
  const pages = [];
  const write = (page, ...rest) => put(pages[page], littleEndian, ...rest);
  const addPage = (type, previous = 0) => {
    const page = pages.push(Buffer.alloc(pageSize)) - 1;
    write(page, 4, 8, page, previous);
    pages[page][25] = type;
    if (previous) write(previous, 4, 16, page);
    return page;
  };
  const item = (text) => {
    if (text.length <= 60) return Buffer.from(`\x01${text}`, "latin1");
    const reference = Buffer.alloc(12, 3);
    put(reference, littleEndian, 4, 4, pages.length, text.length);
    for (let start = 0, page = 0; start < text.length; start += pageSize - 26) {
      page = addPage(7, page);
      write(page, 2, 22, pages[page].write(text.slice(start), 26, "latin1"));
    }
    return reference;
  };

  for (const type of [8, 13, 13, 13]) addPage(type);
  const fnv = (key) => codes(key).reduce((hash, byte) => Math.imul(hash, 0x01000193) ^ byte, 0);
  for (const [bucket, members] of intoBuckets(pairs, fnv).entries()) {
    for (let first = 0, page = bucket + 1; first < members.length; first += 2) {
      if (first > 0) page = addPage(13, page);
      const items = members.slice(first, first + 2).flat();
      let end = pageSize;
      for (const [index, bytes] of items.map(item).entries()) {
        end -= bytes.length;
        bytes.copy(pages[page], end);
        write(page, 2, 26 + 2 * index, end);
      }
      write(page, 2, 20, items.length);
    }
  }
  write(0, 4, 12, 0x061561, 9, pageSize);
  write(0, 4, 32, pages.length - 1);
  write(0, 4, 72, ...MASKS, 0, pairs.length, 0x5e688dd1, 1, 1, 1);
  return Buffer.concat(pages);
}

/** Berkeley DB 1.85. Each pair has pages of its own, and overflow pages follow the place of the fourth bucket. */
export function berkeley185(pairs, { pageSize = 512, littleEndian = true } = {}) {
  const headerPages = Math.max(1, 512 / pageSize);
  const pageEnd = Math.min(pageSize, 65535);
  const pages = Array.from({ length: 4 }, () => Buffer.alloc(pageSize));
  const djb = (key) => codes(key).reduce((hash, byte) => (Math.imul(hash, 33) + byte) | 0, 0);
  const room = pageEnd - 16;
  const pieces = (text) => text.match(new RegExp(`.{1,${room}}`, "gs"));

  for (const [bucket, members] of intoBuckets(pairs, djb).entries()) {
    let page = pages[bucket];
    const fill = (text, slotsFor) => {
      const link = (2 << 11) + pages.length - 3;
      const slots = slotsFor(pageEnd - text.length, link);
      page.write(text, pageEnd - text.length, "latin1");
      put(page, littleEndian, 2, 0, slots.length, ...slots, 1);
      page = pages[pages.push(Buffer.alloc(pageSize)) - 1];
    };
    for (const [key, value] of members) {
      if (key.length + value.length <= room) {
        fill(value + key, (start, link) => [start + value.length, start, link, 0]);
        continue;
      }
      for (const [text, more, last] of [
        [key, 1, 2],
        [value, 2, 3],
      ]) {
        pieces(text).forEach((piece, index, all) => {
          fill(piece, (start, link) => [start, index === all.length - 1 ? last : more, link, 0]);
        });
      }
    }
  }
  const header = Buffer.alloc(headerPages * pageSize);
  put(header, false, 4, 0, 0x061561, 2, littleEndian ? 1234 : 4321, pageSize);
  put(header, false, 4, 40, ...MASKS, 0, pairs.length, headerPages, 0x956e7de3);
  return Buffer.concat([header, ...pages]);
}

export function integer(size, value) {
  const bytes = Buffer.alloc(size);
  bytes.writeIntLE(value, 0, size);
  return latin1(bytes);
}

export const text = (content) =>
  content === null ? "\0\0" : `${integer(2, content.length + 1)}${content}\0`;

/** A record of NetBSD's and its key. `sections` holds the encoded items of each of the four kinds. */
export function cdbEntry(name, { type = 1, aliases = null, description = "test", sections = [] } = {}) {
  const encoded = [0, 1, 2, 3].map((kind) => {
    const items = sections[kind] ?? [];
    const body = items.length === 0 ? "" : integer(2, items.length) + items.join("");
    return integer(2, body.length) + body;
  });
  return [name, integer(1, type) + [name, aliases, description].map(text).join("") + encoded.join("")];
}

export function cdbAlias(name, target) {
  return [name, `\x02${integer(4, target)}${text(name)}`];
}

function jenkins(key, seed) {
  const padded = Buffer.alloc(12 * Math.floor(key.length / 12 + 1));
  padded.write(key, "latin1");
  const words = Uint32Array.of(0x9e3779b9, 0x9e3779b9, seed);
  for (let start = 0; start < padded.length; start += 12) {
    const [x, y, z] = [0, 4, 8].map((offset) => padded.readUInt32LE(start + offset));
    words[0] += x;
    words[1] += y;
    words[2] += start + 12 === padded.length ? (z << 8) + key.length : z;
    [13, 8, 13, 12, 16, 5, 3, 10, 15].forEach((shift, step) => {
      const [next, last] = [words[(step + 1) % 3], words[(step + 2) % 3]];
      words[step % 3] = (words[step % 3] - next - last) ^ (step % 3 === 1 ? last << shift : last >>> shift);
    });
  }
  return [...words];
}

/** NetBSD's terminfo.cdb, with so many slots that some seed gives every key three of its own. */
export function cdb(records, slotCount = 251) {
  const slotsFor = (seed) =>
    records.map(([key]) => jenkins(`${key}\0`, seed).map((word) => word % slotCount));
  let seed = 1;
  while (new Set(slotsFor(seed).flat()).size < 3 * records.length) seed++;
  const data = records.map(([, record]) => record).join("");
  const [slotWidth, width] = [slotCount, data.length].map((size) => (size < 256 ? 1 : size < 65536 ? 2 : 4));
  const slots = Buffer.alloc(Math.ceil((slotCount * slotWidth) / width) * width);
  const offsets = Buffer.alloc((records.length + 1) * width);
  let end = 0;
  for (const [number, [first]] of slotsFor(seed).entries()) {
    put(slots, true, slotWidth, first * slotWidth, number);
    end += records[number][1].length;
    put(offsets, true, width, (number + 1) * width, end);
  }
  const header = Buffer.alloc(40);
  header.write("NBCDB\n\0\x01NetBSD terminfo");
  put(header, true, 4, 24, data.length, records.length, slotCount, seed);
  return Buffer.concat([header, slots, offsets, Buffer.from(data, "latin1")]);
}
