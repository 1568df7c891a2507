import type { Clock } from '../../base/clock';
import { uncovered } from '../../model/site-model';
import type { GrowingSet } from './growing-set';
import { writeRequirement } from './needs';
import { TermWriter } from './term-writer';
import type { Terms } from './terms';

/** Adds the sure sites of one written term to the open one. */
function copySure(writer: TermWriter, term: number): void {
  for (let i = writer.start[term]; i < writer.split[term]; i++) writer.addSure(writer.entries[i]);
}

/** Adds its rates and links. */
function copyRest(writer: TermWriter, term: number): void {
  for (let i = writer.split[term]; i < writer.start[term + 1]; i++)
    if (writer.rates[i] > 0) writer.addRate(writer.entries[i], writer.rates[i]);
  for (let i = writer.linkStart[term]; i < writer.linkStart[term + 1]; i++)
    writer.addLink(writer.links[i], writer.times[i]);
}

/**
 * What the open sites can add to a set: a term for each node, and a link for each uncertain edge. Together they
 * must hold every species that is still to be covered.
 */
export function buildTerms(set: GrowingSet, open: readonly number[], clock: Clock): Terms {
  const { model, lost, weight } = set;
  const { outStart, child, leafOf } = model.network;
  const firstSite = leafOf[0];
  const placeOf = new Int32Array(model.traits.length).fill(-1);
  open.forEach((site, place) => (placeOf[site] = place));
  const writer = new TermWriter(Int32Array.from(open));
  const termOf = new Int32Array(firstSite).fill(-1);

  for (let node = firstSite - 1; node > 0; node--) {
    if (lost[node] === 0) continue;
    const first = outStart[node];
    const end = outStart[node + 1];
    const before = writer.start[writer.weight.length];
    const whole: number[] = [];
    const links: number[] = [];
    for (let edge = first; edge < end; edge++) {
      const below = child[edge];
      const p = model.probability[edge];
      if (below >= firstSite || termOf[below] < 0 || p === 0) continue;
      if (p === 1) whole.push(termOf[below]);
      else {
        const passing = (p * lost[below]) / (1 - p + p * lost[below]);
        if (passing === 0) continue;
        copySure(writer, termOf[below]);
        copyRest(writer, termOf[below]);
        links.push(writer.close(0, passing));
      }
    }
    const siteAt = (edge: number): number =>
      child[edge] < firstSite ? -1 : placeOf[child[edge] - firstSite];
    for (const term of whole) copySure(writer, term);
    for (let edge = first; edge < end; edge++)
      if (siteAt(edge) >= 0 && model.probability[edge] === 1) writer.addSure(siteAt(edge));
    for (let edge = first; edge < end; edge++) {
      const p = model.probability[edge];
      if (siteAt(edge) >= 0 && p > 0 && p < 1) writer.addRate(siteAt(edge), -Math.log1p(-p));
    }
    for (const term of whole) copyRest(writer, term);
    for (const link of links) writer.addLink(link, 1);
    termOf[node] = writer.close(weight[node] * lost[node], 0);
    clock.spend(100 + 4 * (end - first + writer.start[writer.weight.length] - before));
  }
  for (const requirement of uncovered(model, set.chosen)) {
    writeRequirement(writer, requirement, placeOf);
    writer.close(Infinity, 0);
  }
  return writer.finish();
}
