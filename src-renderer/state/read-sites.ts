import type { JobEnd } from '../../src-core/api/bridge/bridge';
import type { JoinedSites } from '../../src-core/input/sites/join-sites';
import type { SiteSettings } from '../../src-core/model/site-settings';
import type { Study } from '../../src-core/model/study';
import { bridge } from './bridge';

/** The files of the sites without what was typed, as text, which stays the same for as long as they do. */
export function packSiteFiles({ sites }: Study): string | undefined {
  return (
    sites &&
    JSON.stringify({
      occurrences: sites.occurrences,
      table: sites.table,
      shapes: sites.shapes,
      crs: sites.crs,
      reserves: sites.reserves,
      layers: sites.layers,
      carried: sites.carried,
    })
  );
}

/** The sites as their files give them, fitted to the study's network. */
export async function readSites(
  source: string,
  study: Study,
  slot: string,
): Promise<JobEnd<JoinedSites | undefined>> {
  const files = packSiteFiles(study);
  const { networkIndex, completion } = study;
  if (files === undefined) return { kind: 'done', output: undefined };
  return bridge.run(
    'sites',
    { source, networkIndex, completion, sites: JSON.parse(files) as SiteSettings },
    { slot },
  );
}
