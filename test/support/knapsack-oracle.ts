// The optimum at every budget on a tree of small blobs (`blob-trees.ts`). It imports nothing, so that it shares no
// fault with the solvers. An option is a set's cost, its score, and the chance that all of it is lost.

/** Every subset of a blob's species, scored from the definition. */
function optionsOfBlob({ inner, tips, edges }, costOf, without) {
  const options = [];
  for (let bits = 0; bits < 2 ** tips.length; bits++) {
    const has = (i) => ((bits >> i) & 1) === 1;
    const breaksRule = ({ name, status }, i) =>
      has(i) ? status === 'exclude' || name === without : status === 'keep';
    if (tips.some(breaksRule)) continue;
    const lost = [
      ...Array(inner).fill(1),
      ...tips.map((tip, i) => 1 - (has(i) ? tip.survival : tip.baseline)),
    ];
    let score = 0;
    for (const { from, to, length, chance } of [...edges].reverse()) {
      score += length * chance * (1 - lost[to]);
      lost[from] *= 1 - chance * (1 - lost[to]);
    }
    options.push({
      cost: tips.reduce((sum, tip, i) => sum + (has(i) ? costOf(tip) : 0), 0),
      score,
      lost: lost[0],
    });
  }
  return options;
}

/** All that lies above a clade is a path of length `height`, so being lost more often costs at most that much. */
function bestPairs(lefts, rights, stem, height) {
  const covers = (a, b) => a.score - b.score >= height * Math.max(0, a.lost - b.lost);
  const withOption = (list, option) =>
    list.some((other) => covers(other, option))
      ? list
      : [...list.filter((other) => !covers(option, other)), option];
  const byCost = new Map();
  for (const left of lefts) {
    for (const right of rights) {
      const [cost, lost] = [left.cost + right.cost, left.lost * right.lost];
      const option = { cost, lost, score: left.score + right.score + stem * (1 - lost) };
      byCost.set(cost, withOption(byCost.get(cost) ?? [], option));
    }
  }
  let cheaper = [];
  return [...byCost.keys()]
    .sort((a, b) => a - b)
    .flatMap((cost) => byCost.get(cost))
    .filter((option) => cheaper !== (cheaper = withOption(cheaper, option)));
}

/** `steps` are the sets that beat all cheaper ones, by rising cost. `without` names a species to leave out. */
export function knapsackOracle(tree, kind, without?) {
  const costOf = (tip) => (kind === 'count' ? 1 : tip.cost);
  const optionsOf = (part, height) => {
    const [lefts, rights] = part.children?.map((child) => optionsOf(child, height + part.stem)) ?? [
      optionsOfBlob(part, costOf, without),
      [{ cost: 0, score: 0, lost: 1 }],
    ];
    return bestPairs(lefts, rights, part.stem, height);
  };
  const steps = optionsOf(tree, 0);
  return {
    steps,
    optimum: (budget) => steps.findLast(({ cost }) => cost <= budget).score,
    leastCost: (target) => steps.find(({ score }) => score >= target).cost,
  };
}
