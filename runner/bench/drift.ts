// A shared machine's speed wanders by tens of percent over minutes, which would swamp a comparison of two long runs.

const EVERY_MS = 500;
const DOCUMENT = JSON.stringify(
  Array.from({ length: 2000 }, (_, id) => ({ id, name: `name ${id}`, tags: [id] })),
);

/** The processor time of a fixed piece of work, which waiting for a core does not lengthen. */
function sampleMs(): number {
  const start = process.cpuUsage();
  for (let round = 0; round < 3; round++) JSON.stringify(JSON.parse(DOCUMENT));
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** How long `work` takes, and the machine's mean speed meanwhile, in pieces of the fixed work a second. */
export async function timedWithSpeed(work: () => Promise<unknown>): Promise<{ ms: number; speed: number }> {
  sampleMs();
  const speeds: number[] = [];
  const sampler = setInterval(() => speeds.push(1000 / sampleMs()), EVERY_MS);
  const start = performance.now();
  await work().finally(() => clearInterval(sampler));
  return {
    ms: performance.now() - start,
    speed: speeds.reduce((sum, speed) => sum + speed, 0) / speeds.length,
  };
}
