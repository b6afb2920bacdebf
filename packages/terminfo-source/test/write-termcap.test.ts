import { createEntry } from "@tinfo/terminfo-db";
import { describe, expect, it } from "vitest";
import { formatTermcap, parseSource } from "../src/index.ts";

/** The fields of a terminfo entry as termcap, on one line. */
function termcapOf(fields, options = {}) {
  const [entry] = parseSource(`t|a test,\n\t${fields},\n`).entries;
  return formatTermcap(entry, { width: Infinity, ...options }).replace("t|a test:", "");
}

describe("formatTermcap", () => {
  // The expected text is that of ncurses' tic -C.
  it.each([
    ["am, cols#80, bel@, use=vt100", "am:co#80:bl@:tc=vt100:"],
    [String.raw`cup=\E[%i%p1%d;%p2%dH$<5>`, String.raw`cm=5\E[%i%d;%dH:`],
    [String.raw`cup=\E&a%p2%2dc%p1%03dY`, String.raw`cm=\E&a%r%2c%3Y:`],
    [String.raw`cup=\024%p1%{24}%+%c%p2%p2%?%'/'%>%t%'0'%+%;%'P'%+%c`, String.raw`cm=\024%+^X%>/0%+P:`],
    [String.raw`hpa=\020%p1%{10}%/%{16}%*%p1%{10}%m%+%c`, String.raw`ch=\020%B%.:`],
    ["cup=%p1%{96}%^%c%p2%{96}%^%c", "cm=%n%.%.:"],
    [
      String.raw`setaf=\E[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m`,
      String.raw`AF=\E[38;5;%dm:`,
    ],
    ["rep=%p1%c:%p2%{1}%-%db", String.raw`..rp=%p1%c\:%p2%{1}%-%db:`],
    [String.raw`flash=\E[?5h$<100/>\E[?5l`, String.raw`vb=\E[?5h\E[?5l:`],
    [String.raw`clear=\014$<12/>`, "cl=12^L:"],
    [String.raw`bel=a\^c\\d:e\,f`, String.raw`bl=a\136c\\d\072e,f:`],
    ["is3=a, rs2=b, nel=\\n", "NL:i2=a:nw=\\n:rs=b:"],
    ["ich1=a, xmc#1, smul=b", "sg#1:ug#1:ei=:ic=a:im=:us=b:"],
    ["Xa, Xbb, Sa=%p1%d, Sbb=x", "Xa:Xbb:Sa=%d:"],
  ])("writes %s", (fields, expected) => {
    expect(termcapOf(fields)).toBe(`${expected}\n`);
  });

  it.each([
    "ech=%p1%d;%p1%d",
    "cup=%p1%d%p2%d%p1%d",
    "cup=%p1%{96}%^%c%p2%c",
    "cup=%p1%4d",
    "cup=%p1%{300}%+%c",
    "cup=%ga%d",
  ])("comments out %s, which termcap's codes would get wrong", (field) => {
    expect(termcapOf(field)).toMatch(/^\.\.\w\w=/);
  });

  it.each([
    "%r%>^^ %+`%+`",
    "%r%B%.%>^S^L%+@",
    "%D%+9%D%+9",
    String.raw`%+\072%+\136`,
    String.raw`a\2001%2%3`,
  ])("gives back cm=%s as it was read", (cm) => {
    const [entry] = parseSource(`t+|a test:cm=${cm}:`).entries;
    expect(formatTermcap(entry)).toBe(`t+|a test:\\\n\t:cm=${cm}:\n`);
  });

  it("keeps to 4.4BSD's capabilities, and then to an alternate set that needs no map", () => {
    expect(termcapOf("bce, am, smacs=a, rmacs=b, acsc=qq", { bsdOnly: true })).toBe("am:ae=b:as=a:\n");
    expect(termcapOf("am, smacs=a, rmacs=b, acsc=q-", { bsdOnly: true })).toBe(
      "# (rmacs/smacs removed for consistency)\nam:\n",
    );
  });

  it("leaves things out only to fit, and says which", () => {
    const sized = (size) => `sgr=%p1%d, is2=${"x".repeat(size - 19)}`;
    expect(termcapOf(sized(1023), { fit: true })).toMatch(/^is=x+:sa=%d:\n$/);
    expect(termcapOf(sized(1024), { fit: true })).toMatch(/\n# \(sgr removed to fit.*\nis=x+:\n$/);
    expect(termcapOf(sized(2000), { fit: true })).toContain("# WARNING: this entry, 1994 bytes long");
    expect(termcapOf(sized(2000))).toMatch(/^is=x+:sa=%d:\n$/);
  });

  it("lets no colon or control character of a name through", () => {
    expect(formatTermcap(createEntry("t|a:b\x1b, c", { am: true }))).toBe("t|a=b\\033, c:\\\n\t:am:\n");
  });
});
