// Loaded before an answer that "kata run" runs as a script.
import "tsx/esm";
import nodeModule from "node:module";
import * as hooks from "./hooks.js";

// Newer Nodes warn against the older call.
if ("registerHooks" in nodeModule && typeof nodeModule.registerHooks === "function")
  nodeModule.registerHooks(hooks);
else nodeModule.register("./hooks.js", import.meta.url);
