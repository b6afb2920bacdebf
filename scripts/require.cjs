// What `require` gets from a loader that knows none of the conditions in package.json, such as Jest's or Yarn's.
// Whoever can must share the ES module with `import`, or there would be two of cur_term. Jest cannot, and is known by
// its empty list of extensions.
const needsCommonJs = require.extensions !== undefined && !require.extensions[".js"];
try {
  module.exports = needsCommonJs ? require("./index.cjs") : require("./index.js");
} catch (error) {
  if (error.code !== "ERR_REQUIRE_ESM") throw error;
  throw new Error(`tinfo needs Node 20.19, or 22.12 or later. This is Node ${process.versions.node}.`, {
    cause: error,
  });
}
