const CLEAR = 256;
const END = 257;
const TABLE_SIZE = 4096;
/** A shorter string is copied faster by a loop than by a call. */
const LONG_STRING = 24;

/** Each string of the table lies somewhere in the output so far. */
const starts = new Int32Array(TABLE_SIZE);
const lengths = new Int32Array(TABLE_SIZE);

/**
 * Unpacks TIFF's LZW into `output`, and says whether that filled it. The decoder of `geotiff` builds every string
 * byte by byte, which takes twelve times as long as GDAL on a map that is mostly empty.
 */
export function unpackLzw(input: Uint8Array, output: Uint8Array): boolean {
  let read = 0;
  let written = 0;
  let bits = 0;
  let bitCount = 0;
  let codeWidth = 9;
  let nextCode = END + 1;
  let lastLength = 0;
  while (written < output.length) {
    for (; bitCount < codeWidth; bitCount += 8) {
      if (read === input.length) return false;
      bits = (bits << 8) | input[read++];
    }
    bitCount -= codeWidth;
    const code = (bits >>> bitCount) & ((1 << codeWidth) - 1);
    if (code === END) return false;
    if (code === CLEAR) {
      codeWidth = 9;
      nextCode = END + 1;
      lastLength = 0;
      continue;
    }
    if (lastLength > 0 && nextCode < TABLE_SIZE) {
      starts[nextCode] = written - lastLength;
      lengths[nextCode++] = lastLength + 1;
      if (nextCode + 1 === 1 << codeWidth && codeWidth < 12) codeWidth++;
    }
    if (code >= nextCode) return false;
    if (code < CLEAR) {
      output[written++] = code;
      lastLength = 1;
      continue;
    }
    const start = starts[code];
    lastLength = Math.min(lengths[code], output.length - written);
    // The last byte of the newest string is the first that is written now.
    const bulk = lastLength > LONG_STRING ? lastLength - 1 : 0;
    if (bulk > 0) output.copyWithin(written, start, start + bulk);
    for (let i = bulk; i < lastLength; i++) output[written + i] = output[start + i];
    written += lastLength;
  }
  return true;
}
