import type { Notice } from '../../base/notice';
import { findAssumptions, type Assumption } from '../../model/assumptions';
import type { Completion } from '../../model/completion';
import type { Model } from '../../model/model';
import type { Network } from '../../model/network/network';
import type { Budget } from '../../model/problem';
import { resolveSites, resolveSpecies } from '../../model/resolved-rows';
import type { SiteSettings } from '../../model/site-settings';
import { speciesNotices } from '../../model/species-notices';
import {
  calibrationInUse,
  modelSettingsOf,
  type ModelSettings,
  type Source,
  type SourceFile,
  type Study,
} from '../../model/study';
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
import type { JoinedSites } from '../sites/join-sites';
import type { Mapping, Wanted } from '../species/mapping';
import { type Preview } from '../species/preview-table';
import { openNetworkOrList } from '../taxonomy/open-file';
import { Memo } from './memo';
import { buildSiteModel, buildSpeciesModel } from './models';
import type { SiteFiles } from './site-files';
import { TablePreviews } from './table-previews';
import { describeTreeFile, FEWEST_GENES, holdsGeneTrees } from './tree-file';

/** One network of a source, as the user has completed it. With no index, the first that can be read. */
export interface NetworkRequest {
  readonly source: string;
  readonly networkIndex?: number;
  readonly completion: Completion;
}

/** Everything that a model is built from. */
export interface ModelSpec extends ModelSettings {
  readonly source: string;
}

/**
 * The one way from files and a study to a network and a model, for the window's jobs and the command line alike.
 * Each step is kept until something that it came from changes. The readers of other files load when first needed.
 */
export class Pipeline {
  private readonly lastReading = new Memo<Promise<Reading>>();
  private readonly lastIsGeneTrees = new Memo<boolean>();
  private readonly lastChoice = new Memo<ChosenEntry>();
  private readonly lastRenaming = new Memo<Renaming>();
  private readonly lastCompleted = new Memo<Completed>();
  private readonly lastSpeciesModel = new Memo<Model>();
  private readonly lastJoined = new Memo<JoinedSites>();
  private readonly lastSites = new Memo<JoinedSites>();
  private readonly lastSiteModel = new Memo<Model>();
  private readonly previews = new TablePreviews();
  private distanceData: { readonly id: string; readonly data: DistanceData } | undefined;
  private loadedSiteFiles: SiteFiles | undefined;

  /** `filesOf` gives a source or an attachment by its id. */
  constructor(readonly filesOf: (id: string) => Source) {}

  reading(source: string): Promise<Reading> {
    return this.lastReading.get([source], () => openNetworkOrList(this.filesOf(source)));
  }

  /** Whether a source holds the trees of genes, and no network to open. */
  async isGeneTrees(source: string): Promise<boolean> {
    const reading = await this.reading(source);
    return this.lastIsGeneTrees.get(
      [reading],
      () => reading.entries.length >= FEWEST_GENES && holdsGeneTrees(describeTreeFile(reading)),
    );
  }

  async choice({ source, networkIndex }: Omit<NetworkRequest, 'completion'>): Promise<ChosenEntry> {
    const reading = await this.reading(source);
    if (!networkIndex) {
      // The first network that can be read is nearly always network 1, which must not be parsed a second time.
      const first = this.lastChoice.get([reading, undefined], () => chooseEntry(reading));
      if (networkIndex === undefined || first.index === 0) return first;
    }
    return this.lastChoice.get([reading, networkIndex], () => chooseEntry(reading, networkIndex));
  }

  /** All tips, whatever the scope, and how other files are matched to them. */
  async renaming(networkSpec: NetworkRequest): Promise<Renaming> {
    const { draft } = await this.choice(networkSpec);
    const { names } = networkSpec.completion;
    return this.lastRenaming.get(
      [draft, JSON.stringify(names)],
      () => new Renaming(() => tipLabels(draft), names),
    );
  }

  async completed(networkSpec: NetworkRequest): Promise<Completed> {
    const { draft, notices } = await this.choice(networkSpec);
    return this.lastCompleted.get([draft, JSON.stringify(networkSpec.completion)], () => {
      const completed = completeCalibrated(draft, networkSpec.completion);
      return { ...completed, notices: [...notices, ...completed.notices] };
    });
  }

  /** The model of the species, even when sites are being chosen. Throws an `InputError` while lengths are missing. */
  async speciesModel(modelSpec: ModelSpec): Promise<Model> {
    const network = requireSolvable(await this.completed(modelSpec));
    const { species, measure, redList, sites, missingCosts } = modelSpec;
    const from = [network, species, measure, JSON.stringify(redList), sites ? undefined : missingCosts];
    return this.lastSpeciesModel.get(from, () => buildSpeciesModel(network, modelSpec));
  }

  /** What is solved: a `SiteModel` if sites are chosen. `toSolve: false` spares loading the solver of sites. */
  async model(modelSpec: ModelSpec, { toSolve = true } = {}): Promise<Model> {
    const species = await this.speciesModel(modelSpec);
    const joined = await this.chosenSites(modelSpec);
    const { missingCosts, everyTarget, sites } = modelSpec;
    const from = [species, joined?.sites, missingCosts, everyTarget, sites?.rangeTarget, sites?.security];
    const model = joined
      ? this.lastSiteModel.get(from, () => buildSiteModel(species, joined.sites, modelSpec))
      : species;
    if (toSolve) await loadSolver(model);
    return model;
  }

  /** Makes the study's model of the same species with other lengths. It works while lengths are missing. */
  async modeller(modelSpec: ModelSpec): Promise<(network: Network) => Model> {
    const joined = await this.chosenSites(modelSpec);
    const modelOf = (network: Network): Model => {
      const model = buildSpeciesModel(network, modelSpec);
      return joined ? buildSiteModel(model, joined.sites, modelSpec) : model;
    };
    if (joined) await loadSolver(modelOf((await this.completed(modelSpec)).network));
    return modelOf;
  }

  async siteFiles(): Promise<SiteFiles> {
    return (this.loadedSiteFiles ??= new (await import('./site-files')).SiteFiles(this.filesOf));
  }

  /** The sites with what the user typed, but with no missing cost filled in. They need no lengths. */
  async sites(networkSpec: NetworkRequest & { readonly sites: SiteSettings }): Promise<JoinedSites> {
    const files = await this.siteFiles();
    const renaming = await this.renaming(networkSpec);
    const data = await files.data(networkSpec.sites, renaming);
    const { species } = (await this.completed(networkSpec)).network;
    const joined = this.lastJoined.get([data, renaming, species], () => files.join(data, renaming, species));
    return this.lastSites.get([joined, JSON.stringify(networkSpec.sites.edits)], () =>
      files.withEdits(joined, networkSpec.sites),
    );
  }

  /** The same, if sites are what is chosen. */
  async chosenSites({ sites, ...networkSpec }: ModelSpec): Promise<JoinedSites | undefined> {
    return sites && this.sites({ ...networkSpec, sites });
  }

  async assumptions(
    modelSpec: ModelSpec,
    spend: Budget['kind'],
    { tables, speciesNotices }: Study,
  ): Promise<Assumption[]> {
    const { network, notices } = await this.completed(modelSpec);
    const joined = await this.chosenSites(modelSpec);
    const chosenSites = joined && {
      ...joined,
      rows: resolveSites(joined.sites.sites, modelSpec.missingCosts),
      rule: modelSpec.sites ?? {},
    };
    const species = resolveSpecies(network.species, modelSpec);
    return findAssumptions({ notices, species, chosenSites, spend, tables, speciesNotices });
  }

  /** What was assumed or found in the network, the species tables and, if they are chosen, the sites. */
  async notices(source: string, study: Study): Promise<Notice[]> {
    const modelSpec = { source, ...modelSettingsOf(study) };
    const { notices, tips } = await this.completed(modelSpec);
    const joined = await this.chosenSites(modelSpec);
    const ofSites = joined
      ? [...joined.notices, ...(await this.model(modelSpec, { toSolve: false })).notices]
      : [];
    return [...notices, ...speciesNotices(study, tips), ...ofSites];
  }

  async previewTable(
    networkSpec: NetworkRequest,
    file: SourceFile,
    mapping?: Partial<Mapping>,
    wanted?: Wanted,
  ): Promise<Preview> {
    return this.previews.get(file, await this.renaming(networkSpec), mapping, wanted);
  }

  /** Reads gene trees or a matrix of distances. Gives nothing if stopped. */
  async distances(id: string, watch?: Watch): Promise<DistanceData | undefined> {
    if (this.distanceData?.id === id) return this.distanceData.data;
    const { readDistanceData } = await import('../calibration/read-distance-data');
    const data = await readDistanceData(this.filesOf(id), watch);
    this.distanceData = data && { id, data };
    return data;
  }

  /** Estimates the lengths. Gives nothing if stopped. */
  async calibrate(
    networkSpec: NetworkRequest,
    request: FitRequest,
    watch?: Watch,
  ): Promise<Fitted | undefined> {
    const { draft } = await this.choice(networkSpec);
    (await import('../calibration/calibrate')).requireCalibratable(await this.completed(networkSpec));
    const data = await this.distances(request.files.id, watch);
    const { fitCompletion } = await import('../calibration/fit-completion');
    return data && fitCompletion(draft, networkSpec.completion, data, request, watch);
  }

  /** Makes the stored fit again to judge it. Gives nothing if no fit is in use. */
  async diagnostics(networkSpec: NetworkRequest, watch?: Watch): Promise<Diagnostics | undefined> {
    const calibration = calibrationInUse(networkSpec.completion, (await this.completed(networkSpec)).notices);
    if (calibration === undefined) return undefined;
    const { requestOf } = await import('../calibration/fit-completion');
    const completion = { ...networkSpec.completion, scope: calibration.scope };
    return (await this.calibrate({ ...networkSpec, completion }, requestOf(calibration), watch))?.diagnostics;
  }
}
