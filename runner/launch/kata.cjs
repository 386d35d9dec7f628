#!/usr/bin/env node
// Old syntax and CommonJS on purpose: any Node must get far enough to say that it is too old.
const version = process.versions.node.split(".").map(Number);
const major = version[0] || 0;
const minor = version[1] || 0;

/** @param {string} reason */
function refuse(reason) {
  console.error(`constructor-kata ${reason}`);
  process.exitCode = 2;
}

if (process.versions.bun) {
  refuse('runs on Node, and not on Bun: install Node from nodejs.org, and use "npm run kata".');
} else if (process.versions.pnp) {
  refuse(`needs a node_modules folder, which Yarn's Plug'n'Play does not make: use "npm run kata".`);
} else if (major >= 24 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19)) {
  import("./start.js");
} else {
  refuse(
    `needs Node 20.19+, 22.13+ or 24+, but this is Node ${process.versions.node}: install a current one from nodejs.org.`,
  );
}
