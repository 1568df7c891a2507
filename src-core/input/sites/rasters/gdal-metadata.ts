/** What GDAL notes of one band, in a TIFF or in the .aux.xml file beside a raster. */
export interface BandNotes {
  description?: string;
  scale?: string;
  offset?: string;
  nodatavalue?: string;
}

const ENTITIES: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const unescaped = (xml: string): string =>
  xml.replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole);

/** The notes in a TIFF's GDAL_METADATA, keyed by band from 0. GDAL escapes their text twice. */
export function notesInTiff(xml: string): Map<number, BandNotes> {
  const notes = new Map<number, BandNotes>();
  for (const [, attributes, text] of xml.matchAll(/<Item\b([^<>]*)>([^<]*)</g)) {
    const band = /\bsample="(\d+)"/.exec(attributes)?.[1];
    const name = /\bname="(description|scale|offset)"/i.exec(attributes)?.[1].toLowerCase();
    if (band && name)
      notes.set(Number(band), { ...notes.get(Number(band)), [name]: unescaped(unescaped(text)) });
  }
  return notes;
}

/** The notes in an .aux.xml file, keyed by band from 0, and the coordinate system that it names. */
export function notesBeside(xml: string): { notes: Map<number, BandNotes>; crs?: string } {
  const notes = new Map<number, BandNotes>();
  for (const part of xml.split('<PAMRasterBand').slice(1)) {
    const found = part.matchAll(/<(Description|Scale|Offset|NoDataValue)\b[^<>]*>([^<]*)</g);
    const entries = Array.from(found, ([, name, text]) => [name.toLowerCase(), unescaped(text)]);
    notes.set(Number(/\bband="(\d+)"/.exec(part)?.[1]) - 1, Object.fromEntries(entries));
  }
  const crs = /<SRS\b[^<>]*>([^<]+)</.exec(xml)?.[1];
  return { notes, crs: crs && unescaped(crs) };
}
