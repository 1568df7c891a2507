import type { Site } from '../../src-core/model/sites';

/** Each name once, as it is given last. */
export function lastByName(sites: readonly Site[]): Site[] {
  return [...new Map(sites.map((site) => [site.name, site])).values()];
}
