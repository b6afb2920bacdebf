// What `require` gets from a loader that knows none of the conditions in package.json. Whoever can must share the ES
// module with `import`, or there would be two of cur_term.
const importsOthers = true;
// Jest cannot, and is known by its empty list of extensions.
const isJest = require.extensions !== undefined && !require.extensions[".js"];
// Under Yarn's Plug'n'Play, an ES module that is required does not find what it imports.
const needsCommonJs = isJest || (importsOthers && globalThis.process?.versions?.pnp);
try {
  module.exports = needsCommonJs ? require("./index.cjs") : require("./index.js");
} catch (error) {
  if (error.code !== "ERR_REQUIRE_ESM") throw error;
  throw new Error(`tinfo needs Node 20.19, or 22.12 or later. This is Node ${process.versions.node}.`, {
    cause: error,
  });
}
