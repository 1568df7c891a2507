import { InputError } from '../../../src-core/base/input-error';
import { plainNotices, type Notice } from '../../../src-core/base/notice';
import { complete } from '../../../src-core/input/completion/complete';
import { tipLabels } from '../../../src-core/input/completion/rename';
import { sampleOf } from '../../../src-core/input/project/sample';
import { redListAssumptions } from '../../../src-core/model/assumptions';
import { resolveSpecies } from '../../../src-core/model/resolved-rows';
import { modelSettingsOf } from '../../../src-core/model/study';
import { calibrationJson, calibrationText } from '../calibration';
import { edgesText, listEdges } from '../edge-list';
import type { Flags } from '../flags/flags';
import { namesIn } from '../names';
import { NoticeTally } from '../notice-tally';
import type { Result } from '../output';
import { openFile, SOURCE, type OpenFile } from '../study/open-file';
import { openNetwork, type OpenNetwork } from '../study/open-network';
import { countsOf, headOf, summariesText, type NetworkSummary } from './network-summary';

/** Nobody reads the table of a whole posterior sample, and each row costs a parse. */
const MOST_SHOWN = 200;

/** Sites need no lengths, so they can be checked before there are any. */
async function siteNotices({ pipeline, study }: OpenNetwork): Promise<readonly Notice[]> {
  const { sites } = study;
  return sites === undefined ? [] : (await pipeline.sites({ ...study, source: SOURCE, sites })).notices;
}

async function inspectOne(file: OpenFile, flags: Flags): Promise<Result> {
  const opened = await openNetwork(file, flags);
  const { completed } = opened;
  const notices = plainNotices([
    ...opened.notices,
    ...redListAssumptions(resolveSpecies(completed.network.species, opened.study)),
    ...(await siteNotices(opened)),
  ]);
  const summary = { ...headOf(file, opened.study.networkIndex), ...countsOf(completed), notices };
  const edges = flags.edges ? listEdges(completed) : undefined;
  return {
    notices,
    json: () => ({
      format: file.reading.format,
      networks: [{ ...summary, species: completed.network.species, edges }],
      ...calibrationJson(opened),
    }),
    text: () => [
      ...summariesText(file, [summary]),
      ...calibrationText(opened),
      ...(edges === undefined ? [] : ['', ...edgesText(edges)]),
    ],
  };
}

/** The first network that has the outgroup, from 1: one that lacks it is only listed as broken. */
function firstRooted({ reading }: OpenFile, values: readonly string[]): number | undefined {
  const index = reading.entries.findIndex((entry) => {
    try {
      const draft = entry.read();
      return complete(draft, { outgroup: namesIn(values, tipLabels(draft)) });
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
  return index < 0 ? undefined : index + 1;
}

async function inspectAll(file: OpenFile, flags: Flags): Promise<Result> {
  const { format, entries, notices: ofFile } = file.reading;
  const tally = new NoticeTally();
  const network = flags.outgroup && !file.saved ? firstRooted(file, flags.outgroup) : undefined;
  const opened = await openNetwork(file, { ...flags, network }, { isOfAllNetworks: true });
  const modelSpec = { ...modelSettingsOf(opened.study), source: SOURCE, sites: undefined };
  const sample = await sampleOf(file.pipeline, modelSpec);
  const ofChoice = new Set((await file.pipeline.choice(modelSpec)).notices);
  const shown = flags.json ? entries : entries.slice(0, MOST_SHOWN);
  const summaries = shown.map((_, index): NetworkSummary => {
    try {
      const completed = sample.completedAt(index);
      const own = completed.notices.filter((notice) => !ofChoice.has(notice));
      tally.add(index, own);
      const notices = plainNotices([...ofFile, ...own]);
      return { ...headOf(file, index), ...countsOf(completed), notices };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const notices = [{ code: 'broken-network', message: error.message }];
      tally.add(index, notices);
      return { ...headOf(file, index), error: error.fault, notices };
    }
  });
  const ofData = [...opened.dataNotices, ...(await siteNotices(opened))];
  return {
    notices: [...ofFile, ...tally.notices(), ...ofData],
    json: () => ({ format, networks: summaries, ...calibrationJson(opened) }),
    text: () => [
      ...summariesText(file, summaries),
      ...(shown.length < entries.length
        ? [`These are the first ${MOST_SHOWN}. --network shows any other, and --json all.`]
        : []),
    ],
  };
}

export async function inspect(path: string, flags: Flags): Promise<Result> {
  const file = await openFile(path, flags);
  const isAboutOne = (flags.network ?? flags.edges ?? flags.setLength ?? flags.setProbability) !== undefined;
  return isAboutOne || file.reading.entries.length === 1 ? inspectOne(file, flags) : inspectAll(file, flags);
}
