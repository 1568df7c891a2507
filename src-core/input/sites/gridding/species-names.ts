import { NameIndex } from '../../names/match-names';
import { stemOf } from '../../text/large-files';
import { tipTest } from '../records/likely-names';

/** What programs call a band that has no name of its own. */
const UNNAMED_BAND = /^(?:(?:band|layer|lyr|b|x|z)?[ _.]?\d*)$/i;

const wordsOf = (stem: string): string[] => stem.split(/[\s._]+/).filter((word) => word !== '');

/**
 * The species that each file is named after. `Aus.bus.tif` and `Aus_bus_binary.tif` both give "Aus bus" if that is a
 * tip. A single word counts only if the rest of the name is in that of every file.
 */
export function speciesOfFiles(names: readonly string[], tips: readonly string[]): string[] {
  const index = new NameIndex(tips);
  const stems = names.map(stemOf);
  const allWords = stems.map(wordsOf);
  const shared = new Set(
    names.length > 1 ? allWords[0].filter((word) => allWords.every((words) => words.includes(word))) : [],
  );
  return stems.map((stem, file) => {
    if (index.find(stem) !== undefined) return stem;
    const words = allWords[file].slice(0, 12);
    for (let length = words.length; length > 0; length--) {
      for (let start = 0; start + length <= words.length; start++) {
        const run = words.slice(start, start + length);
        const isEnough = length > 1 || words.every((word, at) => at === start || shared.has(word));
        if (isEnough && index.find(run.join(' ')) !== undefined) return run.join(' ');
      }
    }
    return words.join(' ');
  });
}

/** The species of each band of each raster: the bands' descriptions, or else the species that the file is named after. */
export function speciesOfBands(
  rasters: readonly { readonly name: string; readonly bands: readonly string[] }[],
  tips: readonly string[],
): string[][] {
  const isTip = tipTest(tips);
  const ofFiles = speciesOfFiles(
    rasters.map(({ name }) => name),
    tips,
  );
  return rasters.map(({ bands }, file) => {
    const isStack =
      rasters.length === 1 && bands.length > 1 && !bands.every((band) => UNNAMED_BAND.test(band));
    const isByBand = bands.some(isTip) || (isStack && !isTip(ofFiles[file]));
    if (!isByBand) return bands.map(() => ofFiles[file]);
    // R's raster package names a band as it would a file.
    const named = speciesOfFiles(
      bands.map((band) => `${band.replaceAll('/', ' ')}.tif`),
      tips,
    );
    return bands.map((band, at) => (isTip(band) ? named[at] : band || `Band ${at + 1}`));
  });
}
