// Records what blessed made of the terminal, which a screen need not show: gtop draws in eight colours on any.
process.on("exit", () => {
  const file = Object.keys(require.cache).find((path) => path.endsWith("/blessed/lib/blessed.js"));
  const tput = file && require(file).Program.instances[0]?.tput;
  const observed = { colors: tput?.colors, warning: tput?.error?.message };
  require("node:fs").writeFileSync("observed.json", JSON.stringify(observed));
});
