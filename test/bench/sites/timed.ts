/** What `run` returns, with the seconds that it took on the CPU and on the clock. */
export function timed(run) {
  const before = process.cpuUsage();
  const started = performance.now();
  const result = run();
  const { user, system } = process.cpuUsage(before);
  return { ...result, cpu: (user + system) / 1e6, wall: (performance.now() - started) / 1000 };
}
