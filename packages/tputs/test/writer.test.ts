import { createEntry, Terminal } from "@tinfo/terminfo-db";
import { afterEach, expect, it, vi } from "vitest";
import { paddedLength, Writer } from "../src/index.ts";

function setUp(values = {}) {
  const writes = [];
  const terminal = new Terminal(createEntry("t", values), { baudRate: 9000, env: {} });
  const writer = new Writer(terminal, {
    write: (bytes) => writes.push(Buffer.from(bytes).toString("latin1")),
  });
  return { writer, writes };
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

it("batches capabilities, text and bytes into one write", () => {
  const { writer, writes } = setUp();
  writer.capability("\x9b1m$<2>").text("é€😀").capability(undefined).bytes("$<2>");
  expect(writes).toEqual([]);
  writer.flush();
  writer.flush();
  expect(writes).toEqual(["\x9b1m\0\0\xc3\xa9\xe2\x82\xac\xf0\x9f\x98\x80$<2>"]);
});

it("lets no text become a delay or an escape sequence", () => {
  const { writer, writes } = setUp();
  writer.text("$<5>\x1b[2J\x9b\x07\x7f\ta\r\n").flush();
  expect(writes).toEqual(["$<5>^[[2J~[^G^?\ta\r\n"]);
});

it("keeps what it has when a capability is refused", () => {
  const { writer, writes } = setUp();
  writer.text("kept");
  expect(() => writer.capability("a€")).toThrow(expect.objectContaining({ code: "NOT_BYTES" }));
  writer.flush();
  expect(writes).toEqual(["kept"]);
});

it("writes, waits and writes again in flush on a terminal with npc", () => {
  const { writer, writes } = setUp({ npc: true });
  vi.spyOn(Atomics, "wait").mockImplementation((_array, _index, _value, ms) => writes.push(ms));
  writer.capability("on$<100/>off").flush();
  expect(writes).toEqual(["on", 100, "off"]);
});

it("waits on a timer in flushAsync, and keeps later flushes in order", async () => {
  vi.useFakeTimers();
  const { writer, writes } = setUp({ npc: true });
  const first = writer.capability("on$<100/>off").flushAsync();
  writer.text("next").flush();
  await vi.advanceTimersByTimeAsync(99);
  expect(writes).toEqual(["on"]);
  await vi.advanceTimersByTimeAsync(1);
  await first;
  expect(writes.join("")).toBe("onoffnext");
});

it("refuses an entry for a terminal, and anything but a string", () => {
  const { writer } = setUp();
  expect(() => new Writer(createEntry("t"), process.stdout)).toThrow("needs a Terminal");
  expect(() => paddedLength(createEntry("t"), "a$<5>")).toThrow("needs a Terminal");
  expect(() => writer.text(undefined)).toThrow("Text must be a string, not undefined.");
  expect(() => writer.bytes([97])).toThrow("not a value of type object.");
});

it("keeps the bytes of text from being taken for 8-bit controls", () => {
  const { writer, writes } = setUp({ cup: "\x9b%p1%d;%p2%dH" });
  writer.text("Û2J é 漢 👍").flush();
  expect(writes).toEqual([Buffer.from("?2J é 漢 ?").toString("latin1")]);
});

it("copies an array of bytes, and sends it in the same write as the rest", () => {
  const writes = [];
  const writer = new Writer(new Terminal(createEntry("t")), { write: (bytes) => writes.push(bytes) });
  const array = Uint8Array.of(0x24, 0x3c, 0x35, 0x3e, 0xff);
  writer.bytes("a").bytes(array).text("b");
  array.fill(0);
  writer.flush();
  expect(writes.map((bytes) => Buffer.from(bytes).toString("latin1"))).toEqual(["a$<5>\xffb"]);
});
