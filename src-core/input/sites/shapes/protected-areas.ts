import type { Feature } from './features';

type Properties = Pick<Feature, 'properties'>;

function valueOf({ properties }: Properties, heading: RegExp): string | undefined {
  for (const [key, value] of properties) if (heading.test(key)) return String(value);
  return undefined;
}

/** Whether a feature is one of the World Database on Protected Areas. */
export const isOfWdpa = (feature: Properties): boolean =>
  valueOf(feature, /^(?:WDPA_?P?ID|SITE_P?ID)$/i) !== undefined &&
  /^(?:designated|proposed|inscribed|adopted|established|not reported)$/i.test(
    valueOf(feature, /^status$/i) ?? '',
  );

/** Whether the WDPA does not say that an area is protected yet. Its own figures of coverage leave these out too. */
export const isProposed = (feature: Properties): boolean =>
  /^(?:proposed|not reported)$/i.test(valueOf(feature, /^status$/i) ?? '');
