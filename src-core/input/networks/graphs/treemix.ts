import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { errorAt, placeAt } from '../../text/place';
import { C_NOT_A_NUMBER } from '../draft/missing-number';
import { singleNetwork, type Reading } from '../draft/reading';
import { linesOfWords, NamedGraph, numberAt } from './named-graph';

export const isTreeMixEdges = (head: string): boolean =>
  /^\d+\s+\d+\s+\S+\s+\S+\s+(?:NOT_)?MIG\b/i.test(head);
export const isTreeMixVertices = (head: string): boolean =>
  /^\d+\s+\S+\s+(?:NOT_)?ROOT\s+(?:NOT_)?MIG\s/i.test(head);

/** A line of a `.treeout`: the weight, up to three statistics, then the source and the target as subtrees. */
const MIGRATION = new RegExp(
  String.raw`^[ \t]*(?:-?\d[\d.e-]*|${C_NOT_A_NUMBER})(?:[ \t]+(?:NA|-?inf|<?-?\d[\d.e+-]*|${C_NOT_A_NUMBER})){0,3}[ \t]+[^\s:;]+:(?:-?\d|${C_NOT_A_NUMBER})[^\n;]*$`,
  'gim',
);

export function countMigrations(text: string): number {
  return text.match(MIGRATION)?.length ?? 0;
}

function mismatch(text: string, at: number, problem: string): InputError {
  return errorAt(
    text,
    at,
    'treemix-mismatch',
    problem,
    'Bring the .edges and .vertices files of one run, as TreeMix wrote them.',
  );
}

function readGraph(edges: string, vertices: string): NamedGraph {
  const names = new Map<string, string | undefined>();
  for (const { words, at } of linesOfWords(vertices)) {
    if (words.length < 5) throw mismatch(vertices, at, 'This line of the .vertices file is cut short.');
    names.set(words[0], words[4].toUpperCase() === 'TIP' ? words[1] : undefined);
  }
  const graph = new NamedGraph((at) => placeAt(edges, at));
  for (const { words, at } of linesOfWords(edges)) {
    const [from, to, length, weight] = words;
    if (words.length < 5) throw mismatch(edges, at, 'This line of the .edges file is cut short.');
    if (!names.has(from) || !names.has(to))
      throw mismatch(edges, at, 'This edge has an end that the .vertices file lacks.');
    graph.addEdge(from, to, at, numberAt(edges, at, length), numberAt(edges, at, weight));
  }
  for (const [id, name] of names) {
    if (!graph.has(id)) throw mismatch(edges, 0, `The .edges file has no edge at vertex ${id}.`);
    graph.relabel(id, name);
  }
  // An edge that a migration cuts shows the weight of its lower node on both halves.
  const weighted = new Set(graph.hybridEdges().flat());
  const { probability } = graph.edges;
  for (const edge of probability.keys()) if (!weighted.has(edge)) probability.delete(edge);
  return graph;
}

/** Reads the opened file and its companions. `migrations` counts those of an opened `.treeout`. */
export function readTreeMix(texts: readonly string[], migrations?: number): Reading {
  const [edges, vertices] = [isTreeMixEdges, isTreeMixVertices].map((fits) =>
    texts.find((text) => fits(text.slice(0, 1000).trimStart())),
  );
  if (edges === undefined || vertices === undefined) {
    const lacking = edges === undefined ? 'edges' : 'vertices';
    throw new InputError({
      code: 'treemix-companion',
      problem:
        migrations === undefined
          ? `This is one of the two files of a TreeMix graph, and the .${lacking} file was not found beside it.`
          : 'This is a TreeMix .treeout file. It does not say where on a branch each migration leaves, and its tree alone would lose them.',
      remedy:
        'Put the .edges.gz and .vertices.gz files of the run in one folder, under their own names, and open either.',
    });
  }
  const draft = readGraph(edges, vertices).toDraft();
  const notices: Notice[] = [];
  if (migrations !== undefined) {
    if (draft.edges.child.length - draft.labels.length + 1 !== migrations) {
      throw mismatch(edges, 0, 'The .edges file beside this .treeout has another number of migrations.');
    }
    notices.push({
      code: 'treemix-companions',
      message:
        'The network is read from the .edges and .vertices files beside this one, which place its migrations.',
    });
  }
  return singleNetwork('TreeMix', draft, notices);
}
