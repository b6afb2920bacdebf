// @ts-nocheck: these packages are installed outside the workspace.
// An ordinary blessed-contrib program, which knows nothing of tinfo. NODE_PATH says where its packages are.
const blessed = require("blessed");
const contrib = require("blessed-contrib");

const screen = blessed.screen({ smartCSR: true });
const grid = new contrib.grid({ rows: 2, cols: 2, screen });
const chart = grid.set(0, 0, 1, 2, contrib.line, { label: "Load" });
const table = grid.set(1, 0, 1, 1, contrib.table, { label: "Hosts", keys: true, columnWidth: [10] });
const status = grid.set(1, 1, 1, 1, blessed.box, {
  label: "Status",
  content: "waiting",
  style: { fg: 208, bg: 17 },
});

chart.setData([{ x: ["a", "b", "c"], y: [1, 5, 2] }]);
table.setData({ headers: ["name"], data: [["alpha"], ["beta"], ["gamma"]] });
table.focus();
table.rows.on("select", (_item, index) => {
  status.setContent(`chose row ${index}`);
  screen.render();
});
screen.key("q", () => process.exit(0));
screen.render();
