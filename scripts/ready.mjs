// Installs and builds when needed, so that every npm script works in a fresh clone. Arguments name further turbo tasks.
import { build, install } from "./workspace.mjs";

install();
build(...process.argv.slice(2));
