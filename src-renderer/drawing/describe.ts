import { formatNumber, formatShare } from '../../src-core/base/words/numbers';
import { isHybrid } from '../../src-core/model/network/network';
import { describeRow, groupByRow } from '../../src-core/output/figure/captions';
import type { Scene } from '../../src-core/output/layout/scene';
import type { DrawnItem } from './elements';
import type { Marks } from './marks';

function detailEdge({ tree }: Scene, edge: number, { gamma, missing }: Marks): string[] {
  const { network } = tree;
  const child = network.child[edge];
  const species = network.species[network.speciesAt[child]];
  const kind = tree.edgeAbove[child] === edge ? 'Major' : 'Minor';
  const lines = [
    isHybrid(network, child) ? `${kind} edge into a hybrid` : `Branch${species ? ` to ${species}` : ''}`,
  ];
  lines.push(missing?.includes(edge) ? 'Length not given' : `Length ${formatNumber(network.length[edge])}`);
  if (isHybrid(network, child))
    lines.push(`Inheritance probability ${formatNumber(network.probability[edge])}`);
  if (gamma) lines.push(gamma[edge] > 0 ? `Share kept: ${formatShare(gamma[edge])}` : 'Lost');
  return lines;
}

function detailRow(scene: Scene, index: number, marks: Marks): string[] {
  const row = scene.rows[index];
  const [chosen, mine] = [marks.chosen, marks.mine].map((species) => groupByRow(scene, species)[index]);
  const name = describeRow(scene.tree, row, chosen);
  if (row.count > 1) return [name, 'Click or press Enter to expand'];
  return [name, ...(chosen.length > 0 ? ['Chosen'] : []), ...(mine.length > 0 ? ['In my selection'] : [])];
}

/** A heading and its details, for the tooltip and for screen readers. */
export function describe(scene: Scene, { edge, row }: DrawnItem, marks: Marks): string[] {
  if (edge !== undefined) return edge < scene.tree.network.edgeCount ? detailEdge(scene, edge, marks) : [];
  return row !== undefined && row < scene.rows.length ? detailRow(scene, row, marks) : [];
}
