// The settings that give VS Code its test and debug buttons, in a workspace or in a student's folder.
// A test holds the checkout's own .devcontainer and .vscode to them.

export const VITEST_CONFIG = "vitest.config.mjs";
export const LAUNCH_FILE = ".vscode/launch.json";
export const LAUNCHER = "runner/launch/kata.cjs";
export const INSPECTOR_PORT = 9229;
const TEST_EXTENSION = "vitest.explorer";

export const DEV_CONTAINER = {
  name: "constructor-kata",
  image: "node:22-bookworm",
  remoteUser: "node",
  postCreateCommand: "npm run kata -- update",
  customizations: {
    vscode: { extensions: [TEST_EXTENSION], settings: { "vitest.rootConfig": `workspace/${VITEST_CONFIG}` } },
  },
};

export function settingsText(settings: object): string {
  return `${JSON.stringify(settings, null, 2)}\n`;
}

const SKIP_FILES = ["<node_internals>/**", "**/node_modules/**"];

/** Keeps the runner's own copies, such as the last version that passed, out of quick open and search. */
const HIDDEN = { "search.exclude": { "**/.kata": true } };

/** The command finds the exercise from the folder of the open file. */
function debugAnswer(launcher: string): object {
  return {
    name: "Debug the open answer",
    type: "node",
    request: "launch",
    program: `\${workspaceFolder}/${launcher}`,
    args: ["run", "--or-checks"],
    cwd: `\${fileDirname}`,
    internalConsoleOptions: "openOnSessionStart",
    outputCapture: "std",
    skipFiles: SKIP_FILES,
  };
}

/** `launcher` starts the runner, and is given from the folder that these are for. */
export function editorFiles(launcher: string): [path: string, text: string][] {
  const attach = {
    name: "Attach to a waiting kata run --inspect",
    type: "node",
    request: "attach",
    port: INSPECTOR_PORT,
    continueOnAttach: true,
    skipFiles: SKIP_FILES,
  };
  return [
    [".vscode/extensions.json", settingsText({ recommendations: [TEST_EXTENSION] })],
    [".vscode/settings.json", settingsText({ "vitest.rootConfig": VITEST_CONFIG, ...HIDDEN })],
    [LAUNCH_FILE, settingsText({ version: "0.2.0", configurations: [debugAnswer(launcher), attach] })],
  ];
}

/** What is added to those files where the learner has edited them. */
export function editorAdditions(launcher: string): [path: string, settings: object][] {
  return [
    [".vscode/settings.json", HIDDEN],
    [LAUNCH_FILE, { configurations: [debugAnswer(launcher)] }],
  ];
}

/** What a student may make their own at the top of their folder. Answers are not ignored: Classroom 50 grades commits. */
export function studentSettings(): [path: string, text: string][] {
  return [
    [".gitignore", "node_modules/\n.kata-installing\nworkspace/.kata/\n/*.zip\n"],
    ...editorFiles(LAUNCHER),
  ];
}
