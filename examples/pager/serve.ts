// npm run demo:web
import { context } from "esbuild";

const bundler = await context({
  absWorkingDir: import.meta.dirname,
  entryPoints: { browser: "./browser.ts", xterm: "@xterm/xterm/css/xterm.css" },
  bundle: true,
  format: "esm",
  outdir: ".",
  write: false,
});
const { port } = await bundler.serve({ host: "127.0.0.1", servedir: "." });
console.log(`Open http://127.0.0.1:${port}/`);
