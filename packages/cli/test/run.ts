import { main } from "../src/index.ts";

/** Runs the command in this process. Its output comes back as byte strings. */
export async function tinfo(args, { env = {}, stdin = "", tty = false, stty = () => undefined } = {}) {
  const written = { stdout: "", stderr: "" };
  const stream = (name) => ({
    isTTY: tty,
    write(bytes) {
      written[name] += Buffer.from(bytes).toString("latin1");
    },
  });
  const io = { env, stdin: [Buffer.from(stdin)], stdout: stream("stdout"), stderr: stream("stderr"), stty };
  const status = await main(args, io);
  return { status, ...written };
}
