import { applyRedList } from './apply-red-list';
import type { Noun } from './candidate-kinds';
import { fillCosts, findCostGap, type CostGap, type MissingCosts, type PricedRow } from './missing-costs';
import type { SpeciesRow } from './model';
import type { Site } from './sites';
import type { ModelSettings } from './study';

/** Where a value came from: the user's data, a Red List category, the rule for missing costs, or nowhere. */
export type Origin = 'given' | 'red-list' | 'missing-costs' | 'default';

const byName = <Row extends PricedRow>(rows: readonly Row[]): Map<string, Row> =>
  new Map(rows.map((row) => [row.name, row]));

/**
 * The data of the species or of the sites as scores use them. The Red List is applied first and missing costs are
 * filled in afterwards, so that an extinct species is no part of a median.
 */
export class ResolvedRows<Row extends PricedRow = PricedRow> {
  /** The rows to build a model from. A species of which nothing is known may have none. */
  readonly rows: readonly Row[];
  readonly costGap: CostGap | undefined;
  private index: Record<'given' | 'rated' | 'resolved', Map<string, Row>> | undefined;

  constructor(
    readonly noun: Noun,
    readonly names: readonly string[],
    private readonly given: readonly Row[],
    readonly missingCosts: MissingCosts | undefined,
    /** The rows after the Red List was applied, and the sentences that say how. */
    readonly redList?: { readonly rows: readonly Row[]; readonly statement: string },
  ) {
    const rated = redList?.rows ?? given;
    this.costGap = findCostGap(names, rated);
    this.rows =
      this.costGap && missingCosts !== undefined ? fillCosts(rated, this.costGap, missingCosts) : rated;
  }

  /** The row as the user gave it. */
  givenRow(name: string): Row | undefined {
    return this.stages.given.get(name);
  }

  resolvedRow(name: string): Row | undefined {
    return this.stages.resolved.get(name);
  }

  originOf(name: string, field: keyof Row): Origin {
    const { given, rated, resolved } = this.stages;
    const valueIn = (rows: Map<string, Row>): unknown => rows.get(name)?.[field];
    if (valueIn(resolved) !== valueIn(rated)) return 'missing-costs';
    if (valueIn(rated) !== valueIn(given)) return 'red-list';
    return valueIn(given) === undefined ? 'default' : 'given';
  }

  private get stages(): NonNullable<typeof this.index> {
    if (this.index !== undefined) return this.index;
    const given = byName(this.given);
    const rated = this.redList ? byName(this.redList.rows) : given;
    return (this.index = { given, rated, resolved: this.costGap ? byName(this.rows) : rated });
  }
}

/** While sites are chosen, the choice about missing costs is about theirs, and leaves the species alone. */
export function resolveSpecies(
  names: readonly string[],
  {
    species,
    redList,
    missingCosts,
    sites,
  }: Pick<ModelSettings, 'species' | 'redList' | 'missingCosts' | 'sites'>,
): ResolvedRows<SpeciesRow> {
  const rated = redList && applyRedList(names, species, redList);
  return new ResolvedRows('species', names, species, sites ? undefined : missingCosts, rated);
}

/** The resolved rows keep the order of the sites. */
export function resolveSites(
  sites: readonly Site[],
  missingCosts: MissingCosts | undefined,
): ResolvedRows<Site> {
  return new ResolvedRows(
    'site',
    sites.map(({ name }) => name),
    sites,
    missingCosts,
  );
}
