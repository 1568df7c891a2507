// The integer program of minimum shortfall, as prioritizr would state it, solved by HiGHS: a yardstick for range
// targets. It asks another question than NetPD does, so plans are compared by both of their measures.
import { loadedHighs } from '../../../src-core/solve/sites/highs';

/** The sites, `count` at most, that leave the least sum of the shares by which species miss their targets. */
export function minimiseShortfall({ sites, occurrences, targets }, count, seconds) {
  const highs = loadedHighs();
  const { start, species } = occurrences;
  const rows = Array.from(targets.target, () => ({ indices: [], values: [] }));
  sites.forEach((_, site) => {
    for (let i = start[site]; i < start[site + 1]; i++) {
      rows[species[i]].indices.push(site);
      rows[species[i]].values.push(targets.amounts[i] / targets.target[species[i]]);
    }
  });
  return highs.withModel((program) => {
    program.options.set({ output_flag: false, mip_rel_gap: 1e-4, time_limit: seconds });
    const columns = sites.length + rows.length;
    program.addVars(new Float64Array(columns), new Float64Array(columns).fill(1));
    program.changeColsIntegrality(
      { kind: 'range', from: 0, to: sites.length - 1 },
      sites.map(() => 1),
    );
    program.addRow(-Infinity, count, { indices: [...sites.keys()], values: sites.map(() => 1) });
    rows.forEach(({ indices, values }, one) => {
      if (indices.length === 0) return;
      program.changeColCost(sites.length + one, 1);
      program.addRow(1, Infinity, { indices: [...indices, sites.length + one], values: [...values, 1] });
    });
    const isProved = program.run().modelStatus === highs.constants.modelStatus.optimal;
    const { colValue } = program.getSolution();
    return { isProved, chosen: [...sites.keys()].filter((site) => colValue[site] > 0.5) };
  });
}
