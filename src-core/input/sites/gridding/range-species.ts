import { append } from '../../../base/groups';
import { InputError } from '../../../base/input-error';
import type { Notice } from '../../../base/notice';
import { listed, quoted } from '../../../base/words/quoting';
import type { GriddingOptions } from '../../../model/gridding-options';
import { RECORD_MARKS, type RecordMark } from '../../../model/site-layouts';
import { columnFinder, profilesOf } from '../../tables/export-profiles';
import { tipTest } from '../records/likely-names';
import { counting, wordsForMark } from '../records/tally';
import { propertyNames } from '../shapes/features';
import type { Area, PolygonFile } from '../shapes/polygon-files';
import { findSpeciesProperty, propertyText } from '../shapes/species-property';
import { speciesOfFiles } from './species-names';

export interface RangePart {
  readonly area: Area;
  readonly file: PolygonFile;
}

export interface Ranges {
  readonly partsOf: ReadonlyMap<string, readonly RangePart[]>;
  /** The property that named the species of the first file, if one did. */
  readonly speciesProperty?: string;
  readonly marks: { mark: RecordMark; count: number }[];
  readonly notices: Notice[];
}

function unnamedRanges({ name, areas }: PolygonFile, given?: string): InputError {
  const has = listed(
    propertyNames(areas),
    (key) => `${quoted(key)} (such as ${quoted(propertyText(areas[0], key))})`,
    8,
  );
  return new InputError({
    code: given === undefined ? 'shapes-file' : 'missing-column',
    problem: `The polygons of ${quoted(name)} have no property ${given === undefined ? 'that names a species' : quoted(given)}. They have ${has || 'none at all'}.`,
    remedy:
      'If they are ranges, give each a property "species", or name each file after its species. If they are sites, first add what occurs where.',
  });
}

/** Makes a function that gives the marks which IUCN's and BirdLife's codes put on a polygon of this file. */
function markReader({ areas }: PolygonFile): (area: Area) => RecordMark[] {
  const keys = propertyNames(areas);
  const find = columnFinder(keys);
  // The codes mean the same in a file that keeps only some of the usual properties.
  const rules = profilesOf([...keys, 'presence', 'origin', 'seasonal']).flatMap(({ marks = [] }) => marks);
  return (area) =>
    rules
      .filter(([, heading, value]) => value.test(propertyText(area, keys[find(heading) ?? -1])))
      .map(([mark]) => mark);
}

/** Sorts the polygons by species, and leaves out those that are marked as extinct, introduced and the like. */
export function findRanges(
  files: readonly PolygonFile[],
  tips: readonly string[],
  options: GriddingOptions,
): Ranges {
  const { leaveOut = RECORD_MARKS } = options;
  const isTip = tipTest(tips);
  const ofFiles = speciesOfFiles(
    files.map(({ name }) => name),
    tips,
  );
  const partsOf = new Map<string, RangePart[]>();
  const counts = new Map<RecordMark, number>();
  let unnamed = 0;
  const properties = files.map((file, at) => {
    const given = options.speciesProperty;
    const property = given ?? findSpeciesProperty(file.areas, tips);
    if (given !== undefined && !propertyNames(file.areas).includes(given)) throw unnamedRanges(file, given);
    const isByFile =
      property === undefined ||
      (!given && isTip(ofFiles[at]) && !file.areas.some((area) => isTip(propertyText(area, property))));
    if (isByFile && files.length === 1 && !isTip(ofFiles[at])) throw unnamedRanges(file);
    const marksOf = markReader(file);
    for (const area of file.areas) {
      const name = isByFile ? ofFiles[at] : propertyText(area, property);
      const marks = marksOf(area);
      const reason = marks.find((mark) => leaveOut.includes(mark));
      const mark = reason ?? marks.at(0);
      if (mark !== undefined) counts.set(mark, (counts.get(mark) ?? 0) + 1);
      if (name === '') unnamed++;
      else if (reason === undefined) append(partsOf, name, { area, file });
    }
    return isByFile ? undefined : property;
  });
  const marks = RECORD_MARKS.flatMap((mark) =>
    counts.has(mark) ? [{ mark, count: counts.get(mark) ?? 0 }] : [],
  );
  const notices = marks.flatMap(({ mark, count }) => {
    const { code, what } = wordsForMark(mark, leaveOut.includes(mark));
    return counting(code, what, 'polygon', count);
  });
  notices.push(...counting('unnamed-shapes', 'Left out, for naming no species', 'polygon', unnamed));
  return { partsOf, speciesProperty: properties[0], marks, notices };
}
