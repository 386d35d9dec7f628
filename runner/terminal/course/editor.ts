import { spawn } from "node:child_process";
import { KataError } from "../../base/kata-error.ts";

/** Opens `path` in the user's editor, and waits until that command ends. */
export function openInEditor(path: string): Promise<void> {
  const editor = process.env.VISUAL || process.env.EDITOR;
  if (!editor) {
    throw new KataError(
      "No editor is set. Open the file named above yourself, or set VISUAL or EDITOR and start again.",
    );
  }
  // The setting may hold arguments, so a shell reads it. The path goes in a variable, where it stays text.
  const argument = process.platform === "win32" ? '"%KATA_ANSWER%"' : '"$KATA_ANSWER"';
  const child = spawn(`${editor} ${argument}`, {
    shell: true,
    stdio: "inherit",
    env: { ...process.env, KATA_ANSWER: path },
  });
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new KataError(`The editor "${editor}" failed. Check VISUAL or EDITOR.`));
    child.on("error", fail).on("exit", (code) => (code === 0 ? resolve() : fail()));
  });
}
