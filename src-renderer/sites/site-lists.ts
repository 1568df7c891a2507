import type { SiteEdit } from '../../src-core/model/site-settings';
import type { Site } from '../../src-core/model/sites';

/** Each name once, as it is given last. */
export function lastByName(sites: readonly Site[]): Site[] {
  return [...new Map(sites.map((site) => [site.name, site])).values()];
}

/** `sites` are as their files give them. An edit that then says nothing is dropped. */
export function mergeEdits(
  edits: readonly SiteEdit[],
  sites: readonly Site[],
  change: Omit<SiteEdit, 'name'>,
): SiteEdit[] {
  const editOf = new Map(edits.map((edit) => [edit.name, edit]));
  for (const { name, status: given = 'free' } of sites) {
    const { cost, status } = { ...editOf.get(name), ...change };
    editOf.set(name, { name, cost, status: status === given ? undefined : status });
  }
  return [...editOf.values()].filter(({ cost, status }) => (cost ?? status) !== undefined);
}
