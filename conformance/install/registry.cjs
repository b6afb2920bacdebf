// Serves an empty registry on loopback, and sends its address to the parent. The arguments: Verdaccio's folder, and its own.
const [verdaccio = "", storage = ""] = process.argv.slice(2);

const settings = {
  storage,
  self_path: storage,
  uplinks: {},
  packages: { "@tinfo/*": { access: "$all", publish: "$all" } },
  web: { enable: false },
  log: { type: "stdout", level: "fatal" },
};

require(verdaccio)
  .runServer(settings)
  .then((/** @type {import("node:http").Server} */ server) => {
    server.listen(0, "127.0.0.1", () => process.send?.(server.address()));
  });
process.on("disconnect", () => process.exit());
