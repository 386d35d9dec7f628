// Which editor to open when neither VISUAL nor EDITOR names one.
import { existsSync } from "node:fs";
import { basename, delimiter, isAbsolute, join } from "node:path";

export interface Editor {
  readonly program: string;
  readonly args: readonly string[];
  /** It needs the terminal, and has no window of its own. */
  readonly inTerminal: boolean;
}

const TERMINAL_EDITORS = ["editor", "nano", "vi", "vim", "nvim", "emacs"];

function locate(program: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  const places = isAbsolute(program) ? [program] : folders.map((folder) => join(folder, program));
  return places.find((place) => existsSync(place));
}

/** Editors for plain text, since Windows and macOS take a .ts file for a video. */
function systemEditors(): string[][] {
  if (process.platform === "win32") return [["notepad.exe"]];
  const hasDesktop = process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  const desktop = process.platform === "darwin" ? [["open", "-t"]] : hasDesktop ? [["xdg-open"]] : [];
  return [...desktop, ["editor"], ["nano"], ["vi"]];
}

/** The installed editors, best first: the one whose terminal this is, one that is running, then the system's own. */
export async function installedEditors(): Promise<Editor[]> {
  const { default: guess } = await import("launch-editor/guess.js");
  // A hosted VS Code has no process of that name. On Windows its command is a script, and its process is found.
  const host = process.env.TERM_PROGRAM === "vscode" && process.platform !== "win32" ? [["code"]] : [];
  const running = guess().filter((word) => word !== null);
  return [...host, running, ...systemEditors()].flatMap(([name, ...args]) => {
    const program = name && locate(name);
    return program ? [{ program, args, inTerminal: TERMINAL_EDITORS.includes(basename(program)) }] : [];
  });
}
