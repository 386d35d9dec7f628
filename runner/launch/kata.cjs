#!/usr/bin/env node
// Old syntax and CommonJS on purpose: any Node must get far enough to say that it is too old.
const version = process.versions.node.split(".").map(Number);
const major = version[0] || 0;
const minor = version[1] || 0;
const isSupported = major >= 24 || (major === 22 && minor >= 13) || (major === 20 && minor >= 19);

/** @param {string} reason */
function refuse(reason) {
  console.error(`constructor-kata ${reason}`);
  process.exitCode = 2;
}

if (process.versions.bun) {
  refuse('runs on Node, and not on Bun: install Node from nodejs.org, and use "npm run kata".');
} else if (!isSupported) {
  refuse(
    `needs Node 20.19+, 22.13+ or 24+, but this is Node ${process.versions.node}: install a current one from nodejs.org.`,
  );
} else if (process.versions.pnp || require("node:fs").existsSync(`${__dirname}/../../.pnp.cjs`)) {
  refuse(`cannot run under Yarn's Plug'n'Play: delete .pnp.cjs, and use "npm run kata".`);
} else {
  import("./start.js");
}
