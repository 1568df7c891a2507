import type { Model } from '../model/model';

/** Whether the measure is Faith's diversity on a tree, where several analyses have a shortcut. */
export function isPlainTree({ network, probability }: Model): boolean {
  return network.edgeCount === network.nodeCount - 1 && probability.every((chance) => chance === 1);
}
