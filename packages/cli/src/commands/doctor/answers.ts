// Where the terminal and its entry disagree.
import type { Finding, ProbeResult } from "@tinfo/probe";
import { describeTerminal } from "../../ask-terminal.ts";
import type { Examination, Problem } from "./examination.ts";

export const INSTALL_ANSWERS = "tinfo probe | tinfo tic -x -";
/** The user's own choice, and so no problem. */
const AMBIGUOUS_WIDTH = [
  "Ambiguous-width characters (arrows, box lines) are drawn two columns wide.",
  "A program that does not probe needs the option ambiguousWidth: 2.",
];

export function describeAnswers(answers: ProbeResult | undefined): string[] {
  if (!answers || answers.status === "skipped") return [];
  if (answers.status === "silent") return ["The terminal did not answer the probe."];
  const { findings, scheme, background } = answers;
  const row = (finding: Finding): string => {
    const verdict = finding.supported
      ? "supported, but missing from the entry"
      : "not supported, but listed in the entry";
    return `${label(finding).padEnd(40)}  ${verdict}`;
  };
  const differences = findings.filter(({ supported, claimed }) => supported !== claimed);
  const hasMore = differences.some(({ supported }) => supported);
  const isWide = findings.some(({ capability, supported }) => capability === "AmbiguousWide" && supported);
  return [
    describeTerminal(answers) + (scheme ? `, with a ${scheme} background (${background})` : ""),
    ...differences.map(row),
    findings.length === 0
      ? "The terminal did not report any of its features."
      : `The entry is correct for ${findings.length - differences.length} of the ${findings.length} features that could be checked.`,
    ...(hasMore ? [`To install an entry that has the missing features, run: ${INSTALL_ANSWERS}`] : []),
    ...(isWide ? AMBIGUOUS_WIDTH : []),
  ];
}

/** An entry that says too little is no problem. One that says too much makes wrong screens. */
export function* answerProblems(examination: Examination): Generator<Problem> {
  const { env, entry, answers } = examination;
  const claimed = answers?.findings.filter((finding) => finding.claimed && !finding.supported) ?? [];
  if (claimed.length > 0) {
    yield {
      fault: `${entry.name} lists unsupported features: ${claimed.map(label).join(", ")}.`,
      remedy: [{ run: INSTALL_ANSWERS }],
    };
  }
  if (/^(truecolor|24bit)$/.test(env.COLORTERM ?? "") && lacksRgb(examination)) {
    yield {
      fault: `COLORTERM is ${env.COLORTERM}, but this terminal does not support 24-bit colour.`,
      remedy: [{ unset: "COLORTERM" }],
    };
  }
}

export function lacksRgb({ answers }: Examination): boolean {
  return answers?.findings.find(({ capability }) => capability === "RGB")?.supported === false;
}

function label({ description, capability }: Finding): string {
  return `${description} (${capability})`;
}
