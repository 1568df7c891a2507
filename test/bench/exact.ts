// npm run bench -- exact [FILTER]: how far Verify exactly and decide reach.
import { seededRandom } from '../../src-core/base/random';
import { generateFromSubsetProduct } from '../../src-core/generate/hardness/generate';
import { createModel } from '../../src-core/model/model';
import { createProblem } from '../../src-core/model/problem';
import { decide } from '../../src-core/solve/decide';
import { verifyExactly } from '../../src-core/solve/exact/verify';
import { solve } from '../../src-core/solve/solve';
import { parseNetwork } from '../support/parse-network';
import { listedCases, modelOf, simulatedCases } from './solver/cases';

const filter = new RegExp(process.argv[2] ?? '');
const timeLimit = Number(process.argv[3] ?? 10);

function timed(name, run) {
  const before = process.cpuUsage();
  const finding = run();
  const { user, system } = process.cpuUsage(before);
  console.log(`${name.padEnd(72)} ${finding.padEnd(10)} ${((user + system) / 1e6).toFixed(2)} s CPU`);
}

async function main() {
  for (const one of [...listedCases(), ...simulatedCases()]) {
    const name = `${one.group} ${one.name}`;
    if (one.budget === undefined || !filter.test(name)) continue;
    const problem = createProblem(await modelOf(one), one.budget);
    const { chosen } = solve(problem, { timeLimit });
    timed(name, () => verifyExactly(problem, chosen, { timeLimit }).verdict);
  }
  for (const count of [12, 16, 20, 24, 28, 32]) {
    const random = seededRandom(count);
    const values = Array.from({ length: count }, () => BigInt(random.integer(2, 1000)));
    const product = random
      .shuffle(values)
      .slice(count / 2)
      .reduce((a, b) => a * b);
    for (const miss of [0n, 1n]) {
      const name = `hardness ${count / 2} of ${count} values, ${miss ? 'product off by 1' : 'product planted'}`;
      if (!filter.test(name)) continue;
      const { text, k, target } = generateFromSubsetProduct(values.join(), String(product + miss), count / 2);
      const problem = createProblem(createModel(parseNetwork(text)), { kind: 'count', amount: k });
      timed(name, () => String(decide(problem, target, { timeLimit }).answer ?? 'undecided'));
    }
  }
}

void main();
