// The settings that give VS Code its test and debug buttons, in a workspace or in a student's folder.
// A test holds the checkout's own .devcontainer and .vscode to them.

export const VITEST_CONFIG = "vitest.config.mjs";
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

export function editorFiles(): [path: string, text: string][] {
  const attach = {
    name: "Attach to kata run --inspect",
    type: "node",
    request: "attach",
    port: INSPECTOR_PORT,
    continueOnAttach: true,
    skipFiles: ["<node_internals>/**", "**/node_modules/**"],
  };
  return [
    [".vscode/extensions.json", settingsText({ recommendations: [TEST_EXTENSION] })],
    [".vscode/settings.json", settingsText({ "vitest.rootConfig": VITEST_CONFIG })],
    [".vscode/launch.json", settingsText({ version: "0.2.0", configurations: [attach] })],
  ];
}

/** What a student may make their own at the top of their folder. Answers are not ignored: Classroom 50 grades commits. */
export function studentSettings(): [path: string, text: string][] {
  return [[".gitignore", "node_modules/\n.kata-installing\nworkspace/.kata/\n/*.zip\n"], ...editorFiles()];
}
