import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const CORE = fileURLToPath(new URL('../../src-core', import.meta.url));

/** Stands for the files that lie in a folder itself. */
const OWN = '.';

/**
 * The order of the subfolders in each folder of src-core. A file imports only from its own entry and those before
 * it, so no ring between folders can form.
 */
const ORDER = {
  '': ['base', 'model', 'score', 'solve', 'input', 'analyse', 'output', 'generate', 'api'],
  base: [OWN, 'arithmetic', 'words', 'geography'],
  model: ['network', OWN],
  score: ['circuit', 'switchings', OWN],
  solve: ['common', 'paper', 'exact', 'fast', 'switchings', 'sites', OWN],
  'solve/exact': ['lagrangian', 'branch-and-bound', OWN],
  'solve/fast': ['relaxation', 'incumbent', 'lagrangian', 'branch-and-bound', OWN],
  input: [
    'text',
    'tables',
    'names',
    'networks',
    'completion',
    'calibration',
    'species',
    'sites',
    'taxonomy',
    'project',
  ],
  analyse: [OWN, 'ranking', 'sites', 'answer'],
  'input/networks': ['draft', 'newick', 'graphs', 'nexus', 'xml', 'json', OWN],
  'input/sites': ['records', 'overlay', 'evidence', 'layouts', 'shapes', 'rasters', 'gridding', OWN],
  output: ['wording', 'write', 'layout', 'figure', 'map', 'report'],
  'output/report': ['content', 'html', OWN],
  generate: ['examples', 'simulate', 'hardness'],
  api: ['bridge', 'jobs'],
};

const foldersOf = (file) => [...relative(CORE, file).split(sep).slice(0, -1), OWN];

/** What is wrong with an import, if anything. It is judged in the folder where the two paths part. */
function faultOf(importer, imported) {
  const [from, to] = [importer, imported].map(foldersOf);
  const depth = from.findIndex((folder, i) => folder !== to[i]);
  if (depth < 0 || to[0] === '..') return undefined;
  const folder = from.slice(0, depth).join('/');
  const order = ORDER[folder] ?? [];
  const show = (entry) => ['src-core', folder, entry === OWN ? '*.ts' : entry].filter(Boolean).join('/');
  const unlisted = [from[depth], to[depth]].find((entry) => !order.includes(entry));
  if (unlisted !== undefined) return `Give ${show(unlisted)} its place in scripts/lint/layers.mjs.`;
  if (order.indexOf(to[depth]) < order.indexOf(from[depth])) return undefined;
  return `${show(from[depth])} lies below ${show(to[depth])}, and may not import from it.`;
}

/** The ESLint rule that keeps the imports of src-core pointing one way. */
export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const message = faultOf(context.filename, resolve(dirname(context.filename), source.value));
      if (message !== undefined) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
