import { simulateNetwork } from '../../../src-core/generate/simulate/simulate-network';
import { writeNewick } from '../../../src-core/output/write/write-newick';

/** A NEXUS log in the style of BEAST, with an annotation on every branch. */
export function posterior(bytes) {
  const samples = Array.from({ length: 50 }, (_, seed) =>
    writeNewick(simulateNetwork({ species: 30, reticulations: 3, seed }))
      .replace(/:([\d.]+)::([\d.]+)/g, '[&gamma=$2]:$1')
      .replace(/:(?=\d)/g, '[&rate=1.0]:'),
  );
  const lines = ['#NEXUS', 'Begin trees;'];
  for (let size = 0; size < bytes; size += lines.at(-1).length + 1) {
    lines.push(`tree STATE_${lines.length} = ${samples[lines.length % samples.length]}`);
  }
  return `${lines.join('\n')}\nEnd;\n`;
}
