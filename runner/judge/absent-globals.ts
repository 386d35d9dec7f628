// What Node or a browser has and an answer may not use, with the reason, since "cannot find name" suggests a typo.

const REASONS: Record<string, string> = {
  "fetch Request Response Headers WebSocket XMLHttpRequest": "an answer cannot reach the network",
  "process require module __dirname __filename localStorage navigator":
    "an answer cannot reach the machine that judges it",
  "window document alert prompt": "an answer does not run in a browser",
  "Worker MessageChannel BroadcastChannel WebAssembly": "an answer runs as one thread of JavaScript",
  crypto: "a verdict must not depend on chance. Use Math.random, which is seeded",
  Buffer: "it belongs to Node alone. Use Uint8Array, TextEncoder and TextDecoder",
  global: "it belongs to Node alone. Use globalThis",
  "setImmediate clearImmediate": "it belongs to Node alone. Use setTimeout",
  "Blob File FormData ReadableStream WritableStream TransformStream": "an answer has no files or streams",
};

export function whyAbsent(name: string | undefined): string | undefined {
  const reason = Object.entries(REASONS).find(([names]) => names.split(" ").includes(name ?? ""))?.[1];
  return reason && `The judge leaves out "${name}" on purpose: ${reason}.`;
}
