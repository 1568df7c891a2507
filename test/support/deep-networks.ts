import { buildNetwork } from '../../src-core/model/network/build-network';

/** A simulated ladder. Each rung is a species, or a small blob with the rest below its hybrid or beside it. */
export function ladder(species, rung) {
  const labels = [undefined];
  const edges = [];
  const join = (parent, child, probability = '1') =>
    edges.push({ parent, child, length: String(1 + (edges.length % 7) / 4), probability });
  const below = (parent, label, probability) => (
    join(parent, labels.length, probability),
    labels.push(label) - 1
  );
  let [top, count] = [0, 0];
  const tip = (parent) => below(parent, `s${count++}`);
  while (count < species - 2) {
    if (rung === 'species') {
      tip(top);
      top = below(top);
      continue;
    }
    const [left, right] = [below(top), below(top)];
    const hybrid = below(left, undefined, '0.3');
    join(right, hybrid, '0.7');
    tip(left);
    tip(rung === 'below' ? right : hybrid);
    top = below(rung === 'below' ? hybrid : right);
  }
  while (count < species) tip(top);
  return buildNetwork(labels, edges);
}
