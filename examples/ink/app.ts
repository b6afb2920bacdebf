// An ordinary Ink program, which knows nothing of tinfo: a list of test files that finish one by one.
import { Box, Text, useApp } from "ink";
import { createElement, type ReactElement, useEffect, useState } from "react";

export function App({ count }: { count: number }): ReactElement {
  const { exit } = useApp();
  const [passed, setPassed] = useState(0);

  useEffect(() => {
    const timer = setTimeout(() => (passed < count ? setPassed(passed + 1) : exit()), 50);
    return () => clearTimeout(timer);
  }, [passed, count, exit]);

  const files = Array.from({ length: count }, (_, index) => {
    const mark =
      index < passed
        ? createElement(Text, { color: "green" }, "pass")
        : createElement(Text, { dimColor: true }, "wait");
    return createElement(Text, { key: index }, mark, ` test/part-${index + 1}.test.ts`);
  });
  const summary = createElement(Text, { bold: true }, `${passed} of ${count} passed`);
  return createElement(Box, { flexDirection: "column" }, ...files, summary);
}
