// Which editor to open when neither VISUAL nor EDITOR names one.
import { existsSync, readdirSync } from "node:fs";
import { basename, delimiter, isAbsolute, join } from "node:path";

export interface Editor {
  readonly program: string;
  readonly args: readonly string[];
  /** It needs the terminal, and has no window of its own. */
  readonly inTerminal: boolean;
}

const TERMINAL_EDITORS = ["editor", "nano", "vi", "vim", "nvim", "emacs"];

function pathFolders(): string[] {
  return (process.env.PATH ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
}

function locate(program: string): string | undefined {
  const places = isAbsolute(program) ? [program] : pathFolders().map((folder) => join(folder, program));
  return places.find((place) => existsSync(place));
}

/** Editors for plain text, since Windows and macOS take a .ts file for a video. */
function systemEditors(): string[][] {
  if (process.platform === "win32") return [["notepad.exe"]];
  const hasDesktop = process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  const desktop = process.platform === "darwin" ? [["open", "-t"]] : hasDesktop ? [["xdg-open"]] : [];
  return [...desktop, ["editor"], ["nano"], ["vi"]];
}

function isInVsCode(): boolean {
  return process.env.TERM_PROGRAM === "vscode";
}

const VS_CODE_COMMANDS = ["code", "code-insiders", "codium", "cursor", "windsurf"];

/** The commands that may open a tab in the VS Code whose terminal this is, best first. */
function hostCommands(): string[] {
  // On Windows the command is a script, which cannot be started without a shell. There its process is found.
  if (!isInVsCode() || process.platform === "win32") return [];
  // A hosted editor puts a folder of its own on the PATH. The command in it has the product's name.
  const hosted = pathFolders().filter((folder) => basename(folder) === "remote-cli" && existsSync(folder));
  // On macOS the command is not on the PATH until the user puts it there, but the git extension gives away its place.
  const [app] = /^.*(?=\/extensions\/git\/)/.exec(process.env.VSCODE_GIT_ASKPASS_MAIN ?? "") ?? [];
  const own = app ? [join(app, "bin"), join(app, "../../bin")] : [];
  return [
    ...hosted.flatMap((folder) => readdirSync(folder).map((name) => join(folder, name))),
    ...own.flatMap((folder) => VS_CODE_COMMANDS.map((name) => join(folder, name))),
    ...VS_CODE_COMMANDS,
  ];
}

/** The installed editors, best first: the one whose terminal this is, one that is running, then the system's own. */
export async function installedEditors(): Promise<Editor[]> {
  const { default: guess } = await import("launch-editor/guess.js");
  // With nothing running, the guess is EDITOR, which here can only be the one that npm filled in.
  const running = guess()
    .filter((word) => word !== null)
    .filter((word) => word !== process.env.EDITOR);
  return [...hostCommands().map((command) => [command]), running, ...systemEditors()]
    .flatMap(([name, ...args]) => {
      const program = name && locate(name);
      return program ? [{ program, args, inTerminal: TERMINAL_EDITORS.includes(basename(program)) }] : [];
    })
    .filter(({ inTerminal }) => !inTerminal || !isInVsCode());
}
