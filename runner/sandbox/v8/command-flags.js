/** V8's flags for the runner's own process, by command. */
export const COMMAND_FLAGS = new Map([
  // Grading needs every core for the judges, and optimising this process less thoroughly spares both time and memory.
  // Left to itself, V8 would also let both parts of the heap grow to several times what is in use.
  ["grade", "--no-turbo-inlining --heap-growing-percent=30 --semi-space-growth-factor=1"],
  // A check is over before its garbage matters.
  ["check", "--semi-space-growth-factor=16 --no-incremental-marking"],
]);
