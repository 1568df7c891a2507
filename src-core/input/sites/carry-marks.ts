import { toNumber } from '../../base/arithmetic/numeral';
import { groupsByKey } from '../../base/groups';
import { formatCount } from '../../base/words/numbers';
import { countOf, listOf } from '../../base/words/words';
import type { CarriedMarks, SiteEdit } from '../../model/site-settings';
import { isHalf, overlapsOf, type Overlap } from './overlay/overlaps';
import type { PlacedSites } from './records/geometry';

/** Whether a name means the same ground in both maps, and no ground has another name. */
export function areSameSites(earlier: PlacedSites, later: PlacedSites): boolean {
  const kindOf = ({ map: { grid, projection } }: PlacedSites): string =>
    String([projection, grid?.cellWidth, grid?.cellHeight]);
  if (kindOf(earlier) !== kindOf(later)) return false;
  const pointOf = new Map(
    earlier.names.map((name, site) => [name, String(earlier.map.geometry[site]?.point)]),
  );
  const shared = [...later.names.keys()].filter((site) => pointOf.has(later.names[site]));
  return (
    shared.length > 0 &&
    shared.every((site) => pointOf.get(later.names[site]) === String(later.map.geometry[site]?.point))
  );
}

/**
 * The later sites that take a mark, with the share of each that marked ground covers: those that are half covered
 * and, so that no mark is lost, the one that holds most of a marked site which reaches none of those.
 */
function markedSites(overlaps: readonly Overlap[]): Map<number, number> {
  const cover = new Map<number, number>();
  for (const { later, shareOfLater } of overlaps) cover.set(later, (cover.get(later) ?? 0) + shareOfLater);
  const marked = new Map([...cover].filter(([, share]) => isHalf(share)));
  for (const own of groupsByKey(overlaps, ({ earlier }) => earlier).values()) {
    if (own.some(({ later }) => isHalf(cover.get(later) ?? 0))) continue;
    const { later } = own.reduce((best, one) => (one.shareOfEarlier > best.shareOfEarlier ? one : best));
    marked.set(later, cover.get(later) ?? 0);
  }
  return marked;
}

/**
 * Carries statuses, costs and "My selection" to other sites. A cost is shared by area. Where statuses meet in a site,
 * the one that covers more of it holds.
 */
export async function carryMarks(
  earlier: PlacedSites,
  later: PlacedSites,
  edits: readonly SiteEdit[],
  selection: readonly string[],
): Promise<CarriedMarks> {
  const editOf = new Map(edits.map((edit) => [edit.name, edit]));
  const isSelected = new Set(selection);
  const isMarked = earlier.names.map((name) => editOf.has(name) || isSelected.has(name));
  const geometry = earlier.map.geometry.map((place, site) => (isMarked[site] ? place : undefined));
  const overlaps = await overlapsOf({ ...earlier.map, geometry }, later.map);
  const editIn = (overlap: Overlap): SiteEdit | undefined => editOf.get(earlier.names[overlap.earlier]);
  const countEarlier = (some: readonly Overlap[]): number =>
    new Set(some.map((overlap) => overlap.earlier)).size;

  const statuses = new Map<number, { status: SiteEdit['status']; share: number }>();
  const byStatus = groupsByKey(overlaps, (overlap) => editIn(overlap)?.status);
  for (const [status, some] of byStatus)
    for (const [site, share] of markedSites(some))
      if (share > (statuses.get(site)?.share ?? 0)) statuses.set(site, { status, share });
  const costs = new Map<number, number>();
  const priced = overlaps.filter((overlap) => editIn(overlap)?.cost !== undefined);
  for (const overlap of priced)
    costs.set(
      overlap.later,
      (costs.get(overlap.later) ?? 0) + toNumber(editIn(overlap)?.cost ?? '0') * overlap.shareOfEarlier,
    );
  const picked = overlaps.filter((overlap) => isSelected.has(earlier.names[overlap.earlier]));
  const selected = [...markedSites(picked).keys()];

  const change = (what: string, some: readonly Overlap[], count: number): string[] =>
    some.length === 0 ? [] : [`${what} from ${countOf(countEarlier(some), 'site')} to ${formatCount(count)}`];
  const changes = [
    ...[...byStatus].flatMap(([status, some]) =>
      change(`"${status}"`, some, [...statuses.values()].filter((one) => one.status === status).length),
    ),
    ...change('costs, shared by area,', priced, costs.size),
    ...change('My selection', picked, selected.length),
  ];
  const lost = isMarked.filter(Boolean).length - countEarlier(overlaps);
  const sentences = [
    changes.length > 0 && `Carried over to the new sites by place: ${listOf(changes)}.`,
    lost > 0 && `Dropped, since no site lies there now: what was said of ${countOf(lost, 'site')}.`,
  ];
  return {
    edits: later.names.flatMap((name, site) => {
      const cost = costs.get(site)?.toPrecision(9);
      const status = statuses.get(site)?.status;
      return (cost ?? status) === undefined
        ? []
        : [{ name, ...(cost && { cost: String(Number(cost)) }), ...(status && { status }) }];
    }),
    selection: selected.map((site) => later.names[site]),
    message: sentences.filter(Boolean).join(' '),
  };
}
