// An ordinary Ink program, which knows nothing of tinfo: a list of test files that finish one by one.
import { Box, Static, Text, useApp } from "ink";
import { createElement, type ReactElement, useEffect, useState } from "react";

export function App({ count }: { count: number }): ReactElement {
  const { exit } = useApp();
  const [passed, setPassed] = useState(0);

  useEffect(() => {
    const timer = setTimeout(() => (passed < count ? setPassed(passed + 1) : exit()), 50);
    return () => clearTimeout(timer);
  }, [passed, count, exit]);

  const files = Array.from({ length: count }, (_, index) => `test/part-${index + 1}.test.ts`);
  return createElement(
    Box,
    { flexDirection: "column" },
    createElement(Static<string>, { items: files.slice(0, passed), children: passedFile }),
    files.slice(passed).map(waitingFile),
    createElement(Text, { bold: true }, `${passed} of ${count} passed`),
  );
}

function passedFile(file: string): ReactElement {
  return createElement(Text, { key: file }, createElement(Text, { color: "green" }, "pass"), ` ${file}`);
}

function waitingFile(file: string): ReactElement {
  return createElement(Text, { key: file }, createElement(Text, { dimColor: true }, "wait"), ` ${file}`);
}
