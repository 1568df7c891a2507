import type { Notice } from '../../base/notice';
import { findAssumptions, type Assumption } from '../../model/assumptions';
import type { Completion } from '../../model/completion';
import type { Model } from '../../model/model';
import type { Network } from '../../model/network/network';
import type { Budget } from '../../model/problem';
import { isSiteModel } from '../../model/site-model';
import type { SiteSettings } from '../../model/site-settings';
import { speciesNotices } from '../../model/species-notices';
import { basisOf, type Source, type SourceFile, type Study, type StudyBasis } from '../../model/study';
import { loadSolver } from '../../solve/solvers';
import { completeCalibrated } from '../calibration/complete-calibrated';
import type { Diagnostics } from '../calibration/diagnostics';
import type { DistanceData } from '../calibration/distance-data';
import type { FitRequest, Fitted } from '../calibration/fit-completion';
import type { Watch } from '../calibration/task';
import { requireSolvable, type Completed } from '../completion/complete';
import { tipLabels } from '../completion/rename';
import { Renaming } from '../names/renaming';
import { chooseEntry, type ChosenEntry, type Reading } from '../networks/draft/reading';
import { openSource } from '../networks/open-source';
import type { JoinedSites } from '../sites/join-sites';
import type { Mapping, Wanted } from '../species/mapping';
import type { Preview } from '../species/preview-table';
import { Last } from './last';
import { siteModelOf, speciesModelOf } from './models';
import { sampleOf, type Sample } from './sample';
import type { SiteFiles } from './site-files';
import { TablePreviews } from './table-previews';

/** One network of a source, as the user has completed it. With no index, the first that can be read. */
export interface NetworkSubject {
  readonly source: string;
  readonly networkIndex?: number;
  readonly completion: Completion;
}

export interface ModelBasis extends StudyBasis {
  readonly source: string;
}

/**
 * The one way from files and a study to a network and a model, for the window's jobs and the command line alike.
 * Each step is kept until something that it came from changes. The readers of other files load when first needed.
 */
export class Pipeline {
  private readonly lastReading = new Last<Promise<Reading>>();
  private readonly lastChoice = new Last<ChosenEntry>();
  private readonly lastRenaming = new Last<Renaming>();
  private readonly lastCompleted = new Last<Completed>();
  private readonly lastSpeciesModel = new Last<Model>();
  private readonly lastJoined = new Last<JoinedSites>();
  private readonly lastSites = new Last<JoinedSites>();
  private readonly lastSiteModel = new Last<Model>();
  private readonly previews = new TablePreviews();
  private distanceData: { readonly id: string; readonly data: DistanceData } | undefined;
  private loadedSiteFiles: SiteFiles | undefined;

  /** `filesOf` gives a source or an attachment by its id. */
  constructor(readonly filesOf: (id: string) => Source) {}

  reading(source: string): Promise<Reading> {
    return this.lastReading.get([source], () => openSource(this.filesOf(source)));
  }

  async choice({ source, networkIndex }: Omit<NetworkSubject, 'completion'>): Promise<ChosenEntry> {
    const reading = await this.reading(source);
    if (!networkIndex) {
      // The first network that can be read is nearly always network 1, which must not be parsed a second time.
      const first = this.lastChoice.get([reading, undefined], () => chooseEntry(reading));
      if (networkIndex === undefined || first.index === 0) return first;
    }
    return this.lastChoice.get([reading, networkIndex], () => chooseEntry(reading, networkIndex));
  }

  /** All tips, whatever the scope, and how other files are matched to them. */
  async renaming(subject: NetworkSubject): Promise<Renaming> {
    const { draft } = await this.choice(subject);
    const { names } = subject.completion;
    return this.lastRenaming.get(
      [draft, JSON.stringify(names)],
      () => new Renaming(() => tipLabels(draft), names),
    );
  }

  async completed(subject: NetworkSubject): Promise<Completed> {
    const { draft, notices } = await this.choice(subject);
    return this.lastCompleted.get([draft, JSON.stringify(subject.completion)], () => {
      const completed = completeCalibrated(draft, subject.completion);
      return { ...completed, notices: [...notices, ...completed.notices] };
    });
  }

  /** Of the species, even when sites are chosen. Throws an `InputError` while lengths are missing. */
  async speciesModel(basis: ModelBasis): Promise<Model> {
    const network = requireSolvable(await this.completed(basis));
    const { species, measure, redList, sites, missingCosts } = basis;
    const from = [network, species, measure, JSON.stringify(redList), sites ? undefined : missingCosts];
    return this.lastSpeciesModel.get(from, () => speciesModelOf(network, basis));
  }

  /** What is solved: a `SiteModel` if sites are chosen. `toSolve: false` spares loading the solver of sites. */
  async model(basis: ModelBasis, { toSolve = true } = {}): Promise<Model> {
    let model = await this.speciesModel(basis);
    if (basis.sites !== undefined) {
      const [species, { sites }] = [model, await this.sites({ ...basis, sites: basis.sites })];
      model = this.lastSiteModel.get([species, sites, basis.missingCosts], () =>
        siteModelOf(species, sites, basis),
      );
    }
    if (toSolve) await loadSolver(model);
    return model;
  }

  /** Makes the study's model of the same species with other lengths. It works while lengths are missing. */
  async modeller(basis: ModelBasis): Promise<(network: Network) => Model> {
    const joined = basis.sites && (await this.sites({ ...basis, sites: basis.sites }));
    const modelOf = (network: Network): Model => {
      const model = speciesModelOf(network, basis);
      return joined ? siteModelOf(model, joined.sites, basis) : model;
    };
    if (joined) await loadSolver(modelOf((await this.completed(basis)).network));
    return modelOf;
  }

  async siteFiles(): Promise<SiteFiles> {
    return (this.loadedSiteFiles ??= new (await import('./site-files')).SiteFiles(this.filesOf));
  }

  /** With what the user typed, but with no missing cost filled in. They need no lengths. */
  async sites(subject: NetworkSubject & { readonly sites: SiteSettings }): Promise<JoinedSites> {
    const [files, renaming] = [await this.siteFiles(), await this.renaming(subject)];
    const data = await files.data(subject.sites, renaming);
    const { species } = (await this.completed(subject)).network;
    const joined = this.lastJoined.get([data, renaming, species], () => files.join(data, renaming, species));
    return this.lastSites.get([joined, JSON.stringify(subject.sites.edits)], () =>
      files.withEdits(joined, subject.sites),
    );
  }

  async assumptions(basis: ModelBasis, spend: Budget['kind']): Promise<Assumption[]> {
    const { network, notices } = await this.completed(basis);
    const siteList = basis.sites && (await this.sites({ ...basis, sites: basis.sites })).sites.sites;
    return findAssumptions({ ...basis, names: network.species, notices, siteList, spend });
  }

  /** What was assumed or found in the network, the species tables and, if they are chosen, the sites. */
  async notices(source: string, study: Study): Promise<Notice[]> {
    const basis = { source, ...basisOf(study) };
    const { notices, tips } = await this.completed(basis);
    const all = [...notices, ...speciesNotices(study, tips)];
    if (basis.sites === undefined) return all;
    const model = await this.model(basis, { toSolve: false });
    const joined = await this.sites({ ...basis, sites: basis.sites });
    return [...all, ...joined.notices, ...(isSiteModel(model) ? model.notices : [])];
  }

  /** Every network of the source, under the same names, scope, data and way of estimating lengths. */
  sample(basis: ModelBasis): Promise<Sample> {
    return sampleOf(this, basis);
  }

  async previewTable(
    subject: NetworkSubject,
    file: SourceFile,
    mapping?: Partial<Mapping>,
    wanted?: Wanted,
  ): Promise<Preview> {
    return this.previews.get(file, await this.renaming(subject), mapping, wanted);
  }

  /** Gene trees or a matrix. Gives nothing if stopped. */
  async distances(id: string, watch?: Watch): Promise<DistanceData | undefined> {
    if (this.distanceData?.id === id) return this.distanceData.data;
    const { readDistanceData } = await import('../calibration/read-distance-data');
    const data = await readDistanceData(this.filesOf(id), watch);
    this.distanceData = data && { id, data };
    return data;
  }

  /** Gives nothing if stopped. */
  async calibrate(subject: NetworkSubject, request: FitRequest, watch?: Watch): Promise<Fitted | undefined> {
    const { draft } = await this.choice(subject);
    (await import('../calibration/calibrate')).requireCalibratable(await this.completed(subject));
    const data = await this.distances(request.files.id, watch);
    const { fitCompletion } = await import('../calibration/fit-completion');
    return data && fitCompletion(draft, subject.completion, data, request, watch);
  }

  /** Of the stored fit, which is made again for them. Nothing if there is none in use. */
  async diagnostics(subject: NetworkSubject, watch?: Watch): Promise<Diagnostics | undefined> {
    const { calibration } = subject.completion;
    const isUsed = (await this.completed(subject)).notices.some(({ code }) => code === 'calibrated');
    if (calibration === undefined || !isUsed) return undefined;
    const { requestOf } = await import('../calibration/fit-completion');
    const completion = { ...subject.completion, scope: calibration.scope };
    return (await this.calibrate({ ...subject, completion }, requestOf(calibration), watch))?.diagnostics;
  }
}
