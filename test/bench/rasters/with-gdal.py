"""Simulates the maps of the rasters benchmark, and reads them with GDAL: COMMAND FOLDER COUNT."""
import json
import os
import shutil
import struct
import sys
import time

import numpy
from osgeo import gdal, ogr, osr

gdal.UseExceptions()
command, folder, count = sys.argv[1], sys.argv[2], int(sys.argv[3])
COLUMNS, ROWS, MERGED, NO_DATA = 3326, 2172, 25, -3.4e38
CORNERS = 5000


def system(text):
    found = osr.SpatialReference()
    found.SetFromUserInput(text)
    return found


def raster_path(species):
    return os.path.join(folder, f'Aus_sp{species}.tif')


def simulate_rasters():
    """Float32 and LZW, a row to a strip. Each is a copy of the bare land, in which only the rows of its range change."""
    missing = [species for species in range(count) if not os.path.exists(raster_path(species))]
    if not missing:
        return
    y, x = numpy.ogrid[:ROWS, :COLUMNS]
    land = abs(x - 500 - 1.05 * y - 90 * numpy.sin(y / 70)) < 330 + 120 * numpy.sin(y / 210)
    bare = numpy.where(land, 0, NO_DATA).astype('float32')
    template, unfinished = folder + '-land.tif', folder + '-unfinished.tif'
    raster = gdal.GetDriverByName('GTiff').Create(template, COLUMNS, ROWS, 1, gdal.GDT_Float32, ['COMPRESS=LZW', 'BLOCKYSIZE=1'])
    raster.SetSpatialRef(system('+proj=aea +lat_1=14.5 +lat_2=32.5 +lat_0=24 +lon_0=-105 +datum=WGS84'))
    raster.GetRasterBand(1).SetNoDataValue(NO_DATA)
    raster.WriteArray(bare)
    raster = None
    for species in missing:
        random = numpy.random.default_rng(species)
        middle, reach = int(random.uniform(0, ROWS)), int(20 * 60 ** random.random())
        top, bottom = max(0, middle - reach), min(ROWS, middle + reach)
        distance = numpy.hypot(x - 500 - 1.05 * middle, y[top:bottom] - middle) / reach
        patches = random.random((ROWS // 4 + 1, COLUMNS // 4 + 1), 'float32')[y[top:bottom] // 4, x // 4]
        shutil.copy(template, unfinished)
        raster = gdal.Open(unfinished, gdal.GA_Update)
        raster.SetGeoTransform([-1.3e6 + species % 3 * 1e-9, 1000, 0, 1.05e6, 0, -1000])
        raster.WriteArray(numpy.where(land[top:bottom] & (distance + 0.4 * patches < 1), 1, bare[top:bottom]), 0, top)
        raster = None
        os.rename(unfinished, raster_path(species))


def merge_rasters():
    occurrences, total = 0, 0
    for species in range(count):
        present = gdal.Open(raster_path(species)).ReadAsArray() > 0
        whole = numpy.pad(present, ((0, -ROWS % MERGED), (0, -COLUMNS % MERGED)))
        rows = whole.reshape(-1, MERGED, whole.shape[1]).sum(1, dtype='uint16')
        sums = rows.reshape(len(rows), -1, MERGED).sum(2)
        occurrences += int((sums > 0).sum())
        total += int(sums.sum())
    return {'occurrences': occurrences, 'total': total}


def simulate_ranges():
    """Ragged ranges over 50 by 25 degrees, which is 20,000 cells of a quarter of a degree."""
    if os.path.exists(os.path.join(folder, 'ranges.geojson')):
        return
    source = ogr.GetDriverByName('ESRI Shapefile').CreateDataSource(os.path.join(folder, 'ranges.shp'))
    layer = source.CreateLayer('ranges', system('OGC:CRS84'), ogr.wkbPolygon)
    layer.CreateField(ogr.FieldDefn('sci_name'))
    angles = numpy.linspace(0, -2 * numpy.pi, CORNERS, endpoint=False)
    features = []
    for species in range(count):
        random = numpy.random.default_rng(species)
        radius = 0.3 * 30 ** random.random()
        waves = sum(numpy.sin(k * angles + random.uniform(0, 7)) / k**0.7 for k in (2, 3, 7, 19, 61, 233))
        reach = radius * (0.7 + 0.12 * waves + 0.01 * random.random(CORNERS))
        x = numpy.clip(random.uniform(0, 50) + reach * numpy.cos(angles), 0.001, 49.999)
        y = numpy.clip(random.uniform(0, 25) + reach * numpy.sin(angles), 0.001, 24.999)
        ring = numpy.column_stack([x, y]).round(7)
        ring = numpy.vstack([ring, ring[:1]])
        feature = ogr.Feature(layer.GetLayerDefn())
        feature['sci_name'] = f'Aus sp{species}'
        feature.SetGeometry(ogr.CreateGeometryFromWkb(struct.pack('<BIII', 1, 3, 1, len(ring)) + ring.tobytes()))
        layer.CreateFeature(feature)
        geometry = {'type': 'Polygon', 'coordinates': [ring.tolist()]}
        features.append(json.dumps({'type': 'Feature', 'properties': {'sci_name': f'Aus sp{species}'}, 'geometry': geometry}))
    source = None
    with open(os.path.join(folder, 'ranges.geojson'), 'w') as file:
        file.write('{"type":"FeatureCollection","features":[%s]}' % ',\n'.join(features))


def rasterise_ranges():
    """Only presence: GDAL does not work out the share of a cell."""
    source = ogr.Open(os.path.join(folder, 'ranges.shp'))
    layer = source.GetLayer()
    cells = gdal.GetDriverByName('MEM').Create('', 200, 100)
    cells.SetGeoTransform([0, 0.25, 0, 25, 0, -0.25])
    cells.SetSpatialRef(layer.GetSpatialRef())
    occurrences, total = 0, 0
    for feature in layer:
        memory = ogr.GetDriverByName('Memory').CreateDataSource('')
        alone = memory.CreateLayer('', layer.GetSpatialRef())
        alone.CreateFeature(feature)
        cells.GetRasterBand(1).Fill(0)
        gdal.RasterizeLayer(cells, [1], alone, burn_values=[1], options=['ALL_TOUCHED=TRUE'])
        occurrences += int(cells.ReadAsArray().sum())
        total += feature.GetGeometryRef().GetArea() / 0.25**2
    return {'occurrences': occurrences, 'total': total}


os.makedirs(folder, exist_ok=True)
started = time.process_time()
result = globals()[command]() or {}
print(json.dumps({**result, 'seconds': time.process_time() - started}))
