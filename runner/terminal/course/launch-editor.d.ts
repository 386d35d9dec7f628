declare module "launch-editor/guess.js" {
  /** The command of an editor that is running. */
  export default function guess(): string[] | [null];
}
