// npm run bench -- calibration [FILTER]: from the bytes of simulated gene trees to ages, then resampling.
import { resampleGenes } from '../../src-core/analyse/resample-genes';
import { seededRandom } from '../../src-core/base/random';
import { simulateNetwork } from '../../src-core/generate/simulate/simulate-network';
import { withAges } from '../../src-core/input/calibration/apply-calibration';
import { calibrate } from '../../src-core/input/calibration/calibrate';
import { readDistanceData } from '../../src-core/input/calibration/read-distance-data';
import { createModel } from '../../src-core/model/model';
import { createProblem } from '../../src-core/model/problem';
import { solve } from '../../src-core/solve/solve';
import { fileOf, simulateGene } from '../input/calibration/support';

async function timed(name, run) {
  const before = process.cpuUsage();
  const result = await run();
  const { user, system } = process.cpuUsage(before);
  console.log(`  ${name.padEnd(16)} ${((user + system) / 1e6).toFixed(2).padStart(6)} s CPU`);
  return result;
}

async function main() {
  for (const [species, reticulations, fileCount] of [
    [200, 10, 1],
    [200, 40, 1000],
    [500, 25, 1],
    [500, 250, 1],
  ]) {
    const name = `${species} species, ${reticulations} reticulations, 1,000 genes in ${fileCount} file(s)`;
    if (!new RegExp(process.argv[2] ?? '').test(name)) continue;
    console.log(name);
    const network = simulateNetwork({ species, reticulations, seed: 1 });
    const random = seededRandom(1);
    const genes = Array.from({ length: 1000 }, () => simulateGene(network, random));
    const files = (fileCount === 1 ? [genes.join('\n')] : genes).map((text, at) => fileOf(`${at}.tre`, text));
    const data = await timed('read', () => readDistanceData(files));
    const { calibration } = await timed('average and fit', () => calibrate(network, data));
    console.log(
      `  explained ${calibration.explained.toFixed(4)}, ${JSON.stringify(calibration).length} bytes`,
    );
    if (species > 200) continue;
    const problem = createProblem(createModel(withAges(network, calibration.ages)), {
      kind: 'count',
      amount: 20,
    });
    const { chosen } = solve(problem);
    const options = { replicates: 20, timeLimit: 60 };
    const { replicates } = await timed('resample', () => resampleGenes(problem, chosen, data, options));
    console.log(`  ${replicates} replicates`);
  }
}

void main();
