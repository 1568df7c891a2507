import { InputError } from '../../base/input-error';
import { startsWith } from './unpack';

const INFER = 'Infer a network from it first (with SNaQ, PhyloNet or TreeMix, say) and bring that result.';
const EXPORT = 'Open it in the program that made it and export the network as extended Newick.';
const PASTE = 'Copy the text from it and paste it, or save it as plain text.';
const FIGURE = 'Bring the file that the figure was drawn from; papers often give it as a Newick supplement.';
const UNPACK = 'Unpack it and open the file inside.';

/** What each kind of file that is not read is, and what to bring instead. */
const KINDS = {
  empty: ['empty', 'Check that it was saved or copied in full.'],
  alignment: ['a sequence alignment, not a network', INFER],
  variants: ['a table of genotypes (VCF), not a network', INFER],
  'concordance-factors': [
    'a table of concordance factors, the input of SNaQ',
    'Bring the .out file that SNaQ wrote.',
  ],
  'lfs-pointer': [
    'a Git LFS pointer that stands in for a large file',
    'Download the file itself from its page.',
  ],
  'undirected-graph': [
    'an undirected graph, which does not say which node is the ancestor',
    'Write it as a digraph, with "->" from each parent to its child.',
  ],
  distances: ['a matrix of distances, not a network', INFER],
  'splits-network': [
    'the drawing of an unrooted network, without its splits',
    'Save it from SplitsTree with its Splits block, or bring a rooted network as extended Newick.',
  ],
  'species-table': [
    'a table of species, not a network',
    'Open a network first, then add this as its species table.',
  ],
  'beast-input': ['the XML input of a BEAST run', 'Bring the .trees file that the run wrote.'],
  phylosketch: [
    'a PhyloSketch drawing, which NetPD does not read',
    'Open it in PhyloSketch and export it as extended Newick.',
  ],
  gml: ['a graph in GML, which NetPD does not read', EXPORT],
  markup: [
    'a web page, or XML that is neither phyloXML nor NeXML',
    'If it was downloaded, use the link to the raw file. Otherwise export the network as extended Newick.',
  ],
  json: ['JSON, but neither a Nextstrain tree nor jplace', EXPORT],
  document: ['a word-processor document', PASTE],
  picture: ['a picture or a PDF', FIGURE],
  raster: [
    'a raster or a TIFF picture, not a network',
    'Open a network first, then add the rasters of its species as data.',
  ],
  archive: ['an archive', UNPACK],
  spreadsheet: ['a spreadsheet', 'Save it as CSV and open that.'],
  'r-data': [
    'saved R data',
    'In R, write a network out with ape::write.evonet or SiPhyNetwork::write.net, a table with write.csv, or shapes as GeoJSON with sf::st_write.',
  ],
  geopackage: [
    'a GeoPackage or another SQLite database, which NetPD does not read',
    'In your GIS, export the layer as GeoJSON for shapes, or as CSV for records and costs.',
  ],
  binary: [
    'not text in UTF-8, UTF-16 or a Windows code page',
    'Bring a text file, such as extended Newick or CSV.',
  ],
} as const;

export type ForeignKind = keyof typeof KINDS;

export function foreignFile(kind: ForeignKind): InputError {
  const [what, remedy] = KINDS[kind];
  return new InputError({ code: `${kind}-file`, problem: `This file is ${what}.`, remedy });
}

/** TIFF and BigTIFF, in both orders of bytes. */
export const TIFF_SIGNATURES = ['II*\0', 'MM\0*', 'II+\0', 'MM\0+'];

const SIGNATURES: [ForeignKind, string[]][] = [
  ['picture', ['%PDF', '%!PS', '\x89PNG', '\xff\xd8\xff', 'GIF8']],
  ['raster', TIFF_SIGNATURES],
  ['document', ['{\\rtf']],
  ['spreadsheet', ['\xd0\xcf\x11\xe0']],
  ['archive', ['PK\x03\x04', 'BZh', '\xfd7zXZ', '7z\xbc\xaf', 'Rar!', '\x28\xb5\x2f\xfd', '\x1f\x8b']],
  ['geopackage', ['SQLite format 3']],
  ['r-data', ['RDX', 'X\n\0\0']],
];

export function refuseBinary(bytes: Uint8Array, head: string): void {
  const kind = SIGNATURES.find(([, starts]) => starts.some((start) => startsWith(bytes, start)))?.[0];
  if (kind !== undefined) throw foreignFile(kind);
  if (startsWith(bytes.subarray(257), 'ustar')) throw foreignFile('archive');
  if (/\0[^\0]/.test(head)) throw foreignFile('binary');
}

const OPENINGS: [ForeignKind, RegExp][] = [
  ['beast-input', /^(?=<)[^]*<beast/],
  ['picture', /^(?=<)[^]*<svg/],
  ['raster', /^ncols[ \t]+\d+\s+nrows[ \t]/i],
  ['markup', /^<[?!a-z]/i],
  ['phylosketch', /^graph\s*\[[^]*PhyloSketch/],
  ['gml', /^(?:Creator .*\s*)?graph\s*\[/],
  ['lfs-pointer', /^version https:\/\/git-lfs/],
  ['undirected-graph', /^(?:strict\s+)?graph\b[^{\n]{0,200}\{/i],
  ['concordance-factors', /^.*CF12[._]34/],
  ['distances', /^\d+[ \t]*\n\S+[ \t]+0(?:\.0*)?[ \t]+[\d.]/],
  ['variants', /^##fileformat=VCF/],
  [
    'alignment',
    /^>.*\n\s*[a-z?*-]{4}|^CLUSTAL|^# STOCKHOLM|^@.*\n[ACGTN]+\n\+|^\d+[ \t]+\d+[ \t]*\n\s*\S+\s+[a-z?-]{8}/i,
  ],
];

/** Refuses text whose opening shows it to be something else. */
export function refuseForeignText(head: string): void {
  const kind = OPENINGS.find(([, opening]) => opening.test(head))?.[0];
  if (kind !== undefined) throw foreignFile(kind);
}
