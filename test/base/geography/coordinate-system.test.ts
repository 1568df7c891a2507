import { expect, test } from 'vitest';
import { findCoordinateSystem, WGS84 } from '../../../src-core/base/geography/coordinate-system';
import epsg from '../../../src-core/base/geography/epsg.json';
import { askGdal, hasGdal } from '../../support/gdal';

const metresBetween = ([x, y], [toX, toY]) =>
  111_320 * Math.hypot((x - toX) * Math.cos((y * Math.PI) / 180), y - toY);

test.each([
  'EPSG:32735',
  '32735',
  'utm 35S',
  'UTM zone 35 south',
  'urn:ogc:def:crs:EPSG::32735',
  'http://www.opengis.net/def/crs/EPSG/0/32735',
])('%s names a zone of UTM', async (text) => {
  const { name, isGeographic, toWgs84, fromWgs84 } = await findCoordinateSystem(text);
  expect([name, isGeographic]).toEqual(['EPSG:32735', false]);
  expect(metresBetween(toWgs84([500_000, 10_000_000]), [27, 0])).toBeLessThan(0.01);
  expect(fromWgs84([27, 0]).map(Math.round)).toEqual([500_000, 10_000_000]);
});

test.each(['EPSG:4326', 'WGS 84', 'urn:ogc:def:crs:OGC:1.3:CRS84'])('%s is WGS 84', async (text) => {
  expect(await findCoordinateSystem(text)).toBe(WGS84);
});

test.each([
  ['EPSG:99999', 'not among those'],
  ['the farm grid', 'cannot be read'],
  ['LOCAL_CS["Plot",UNIT["metre",1]]', 'local'],
  [
    'GEOGCS["Old",DATUM["D_Lost",SPHEROID["Bessel",6377397.155,299.15]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925]]',
    'shift',
  ],
])('%s is refused', async (text, why) => {
  await expect(findCoordinateSystem(text)).rejects.toMatchObject({
    fault: { code: 'unknown-crs', problem: expect.stringContaining(why) },
  });
});

test.skipIf(!hasGdal)('codes and .prj files put places where GDAL does', { timeout: 120_000 }, async () => {
  const grids = Object.keys(epsg.projected).filter((code) => !epsg.projected[code].includes('=utm'));
  const codes = [...grids, ...[4301, 4230, 4267, 4269, 4209, 4277, 23030, 26717, 25832, 28355, 31983, 32633]];
  const cases = askGdal(
    `result = []
for code in given:
    own, wgs84 = osr.SpatialReference(), osr.SpatialReference()
    own.ImportFromEPSG(int(code)); wgs84.ImportFromEPSG(4326)
    for one in own, wgs84: one.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    area = own.GetAreaOfUse()
    west, east = area.west_lon_degree, area.east_lon_degree
    place = [0.45 * west + 0.55 * east if west < east else east - 50, 0.45 * area.south_lat_degree + 0.55 * area.north_lat_degree]
    position = osr.CoordinateTransformation(wgs84, own).TransformPoint(*place)[:2]
    result.append({'code': str(code), 'prj': own.ExportToWkt(['FORMAT=WKT1_ESRI']), 'place': place, 'position': position})`,
    codes,
  );
  const misses = [];
  for (const { code, prj, place, position } of cases) {
    for (const text of [code, prj]) {
      const metres = await findCoordinateSystem(text).then(
        ({ toWgs84 }) => metresBetween(toWgs84(position), place),
        String,
      );
      // GDAL shifts an old datum by a grid or by region, where NetPD has one shift for all of it.
      if (!(metres < 30)) misses.push([text, metres]);
    }
  }
  expect(misses).toEqual([]);
});
