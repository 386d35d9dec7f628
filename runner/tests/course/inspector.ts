import { generatedPositionFor, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import connect from "chrome-remote-interface";

/**
 * Does what an editor's debugger does: sets a breakpoint on a line of `file` through its source map, runs to it,
 * evaluates `expression` there, and lets the program finish.
 */
export async function attach(url, file, line, expression) {
  const client = await connect({ target: url, local: true });
  const { Debugger, Runtime } = client;
  const scripts = [];
  Debugger.scriptParsed((script) => scripts.push(script));
  await Promise.all([Debugger.enable(), Runtime.enable()]);
  await Promise.all([Debugger.paused(), Runtime.runIfWaitingForDebugger()]);

  const { scriptId, sourceMapURL } = scripts.findLast((script) => script.url.includes(file));
  const map = new TraceMap(Buffer.from(sourceMapURL.split(",")[1], "base64").toString());
  const place = generatedPositionFor(map, { source: map.sources[0], line, column: 0, bias: -1 });
  await Debugger.setBreakpoint({
    location: { scriptId, lineNumber: place.line - 1, columnNumber: place.column },
  });
  const [{ callFrames }] = await Promise.all([Debugger.paused(), Debugger.resume()]);

  const [{ callFrameId, location }] = callFrames;
  const { result } = await Debugger.evaluateOnCallFrame({ callFrameId, expression });
  await client.close();
  const stop = originalPositionFor(map, { line: location.lineNumber + 1, column: location.columnNumber });
  return { line: stop.line, value: result.value };
}
