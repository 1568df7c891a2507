import { allBytesOf, openWhole, type LargeFile } from '../../text/large-files';
import { isAsciiGrid, openAsciiGrid } from './ascii-grid';
import { isTiff, sidecarNames } from './is-raster';
import { damagedRaster, type Raster } from './raster';

/** Makes a function that opens one of these files as a raster, with what the files beside it say. */
export function rasterOpener(files: readonly LargeFile[]): (file: LargeFile) => Promise<Raster> {
  const named = new Map(files.map((file) => [file.name.toLowerCase(), file]));
  const textOf = async (name: string): Promise<string | undefined> => {
    const file = named.get(name.toLowerCase());
    return (file && new TextDecoder().decode(await allBytesOf(file)).trim()) || undefined;
  };
  return async (file) => {
    const name = file.name.replace(/^.*\//, '');
    const names = sidecarNames(file.name);
    const whole = await openWhole(file);
    const opening = whole.subarray(0, 200);
    const prj = await textOf(names.prj);
    if (isAsciiGrid(opening)) return openAsciiGrid(name, whole, prj);
    if (!isTiff(opening)) throw damagedRaster(name);
    const { openGeoTiff } = await import('./geotiff');
    return openGeoTiff(name, whole, {
      prj,
      worldFile: await textOf(names.worldFile),
      auxXml: await textOf(names.auxXml),
    });
  };
}
