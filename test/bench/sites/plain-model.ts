// The textbook integer program for sites, solved by HiGHS: the benchmark's yardstick, and the tests' oracle.
// Of NetPD it uses only the compiled network and the definition of the score.
import { evaluate } from '../../../src-core/score/score';
import { loadedHighs } from '../../../src-core/solve/sites/highs';

/** The sites that no other, no dearer, contains. */
function undominated(model, cost) {
  const { start, species, presence } = model.occurrences;
  const open = [...model.sites.keys()].filter((site) => model.traits[site].status !== 'exclude');
  if (presence) return open;
  const bits = model.sites.map((_, site) =>
    species.subarray(start[site], start[site + 1]).reduce((all, one) => all | (1n << BigInt(one)), 0n),
  );
  const size = (site) => start[site + 1] - start[site];
  const kept = [];
  for (const site of open.sort((a, b) => size(b) - size(a) || cost(a) - cost(b))) {
    const contains = (other) => cost(other) <= cost(site) && (bits[other] & bits[site]) === bits[site];
    if (model.traits[site].status === 'keep' || !kept.some(contains)) kept.push(site);
  }
  return kept;
}

/** A column for each node: its reach. A set that the program overstates is cut off, and it is solved again. */
export function solvePlainly({ model, budget }, seconds = Infinity) {
  const { nodeCount, edgeCount, outStart, child, length, leafOf } = model.network;
  const highs = loadedHighs();
  const until = performance.now() + 1000 * seconds;
  const cost = (site) => (budget.kind === 'count' ? 1 : Number(model.traits[site].cost));
  const sites = undominated(model, cost);
  const highest = evaluate(model, sites);
  const weight = new Float64Array(nodeCount);
  for (let edge = 0; edge < edgeCount; edge++) weight[child[edge]] += length[edge] * model.probability[edge];

  return highs.withModel((program) => {
    program.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0 });
    const atMost = (limit, terms) => {
      const sums = new Map();
      for (const [node, factor] of terms) sums.set(node, (sums.get(node) ?? 0) + factor);
      program.addRow(-Infinity, limit, { indices: [...sums.keys()], values: [...sums.values()] });
    };
    program.addVars(
      evaluate(
        model,
        model.traits.flatMap(({ status }, site) => (status === 'keep' ? [site] : [])),
      ).reach,
      highest.reach,
    );
    program.changeObjectiveSense(highs.constants.objectiveSense.maximize);
    weight.forEach((value, node) => program.changeColCost(node, (1e4 * value) / highest.score));
    for (const site of sites) program.changeColIntegrality(leafOf[site], 1);
    atMost(
      Number(budget.amount),
      sites.map((site) => [leafOf[site], cost(site)]),
    );
    for (const required of model.required)
      atMost(
        -1,
        required.sites.map((site) => [leafOf[site], -1]),
      );
    for (let node = 1; node < leafOf[0]; node++) {
      const out = Array.from({ length: outStart[node + 1] - outStart[node] }, (_, i) => outStart[node] + i);
      const edges = out.filter((edge) => highest.gamma[edge] > 0);
      atMost(0, [[node, 1], ...edges.map((edge) => [child[edge], -model.probability[edge]])]);
      const [a, b] = edges.map((edge) => highest.gamma[edge]);
      if (edges.length !== 2 || (a === 1 && b === 1)) continue;
      const factors = [1 - b, 1 - a];
      atMost(a * b, [
        [node, 1],
        ...edges.map((edge, i) => [child[edge], -model.probability[edge] * factors[i]]),
      ]);
    }

    for (;;) {
      program.zeroAllClocks();
      if (seconds < Infinity)
        program.options.set('time_limit', Math.max(0.01, (until - performance.now()) / 1000));
      if (program.run().modelStatus !== highs.constants.modelStatus.optimal) return undefined;
      const claimed = program.getSolution().colValue;
      const chosen = sites.filter((site) => claimed[leafOf[site]] > 0.5);
      const { score, reach } = evaluate(model, chosen);
      const overstated = [...weight.keys()].filter(
        (node) => weight[node] > 0 && claimed[node] > reach[node] + 2e-6,
      );
      if (overstated.length === 0) return score;
      const cuts = overstated.map((node) => [[node, 1]]);
      for (const site of sites) {
        const larger = evaluate(model, [...chosen, site]).reach;
        overstated.forEach(
          (node, i) => larger[node] > reach[node] && cuts[i].push([leafOf[site], reach[node] - larger[node]]),
        );
      }
      overstated.forEach((node, i) => atMost(reach[node], cuts[i]));
    }
  });
}
