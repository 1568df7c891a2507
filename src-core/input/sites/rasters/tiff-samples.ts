// `geotiff` misreads bands of under 8 bits that are interleaved, and predictors in big-endian files. So it only
// unpacks blocks, and their bytes become numbers here.

/** How the numbers of one strip or tile are stored. */
export interface SampleLayout {
  /** TIFF's SampleFormat: 1 for unsigned, 2 for signed and 3 for floating point. */
  readonly format: number;
  readonly bits: number;
  /** TIFF's Predictor: 1 for none, 2 for differences of numbers and 3 for differences of bytes. */
  readonly predictor: number;
  readonly isLittleEndian: boolean;
  /** How many bands lie side by side. */
  readonly interleaved: number;
  /** The width of a block, in cells. */
  readonly width: number;
}

export const FLOATING_POINT = 3;

const ARRAYS = {
  '1/8': Uint8Array,
  '1/16': Uint16Array,
  '1/32': Uint32Array,
  '1/64': BigUint64Array,
  '2/8': Int8Array,
  '2/16': Int16Array,
  '2/32': Int32Array,
  '2/64': BigInt64Array,
  '3/32': Float32Array,
  '3/64': Float64Array,
};

const arrayOf = (format: number, bits: number): (typeof ARRAYS)[keyof typeof ARRAYS] | undefined =>
  ARRAYS[`${format}/${bits}` as keyof typeof ARRAYS];

export function isReadable({ format, bits, predictor }: SampleLayout): boolean {
  if (arrayOf(format, bits) === undefined) return format === 1 && bits > 0 && bits < 24 && predictor === 1;
  return predictor === 1 || predictor === 2 || (predictor === 3 && format === FLOATING_POINT);
}

export const bytesInRow = ({ bits, interleaved, width }: SampleLayout): number =>
  Math.ceil((width * interleaved * bits) / 8);

/** Numbers of a few bits each, the highest bit first. Each row starts a new byte. */
function unpackBits(bytes: Uint8Array, layout: SampleLayout): Uint32Array {
  const { bits } = layout;
  const rowBytes = bytesInRow(layout);
  const rowLength = layout.width * layout.interleaved;
  const values = new Uint32Array((bytes.length / rowBytes) * rowLength);
  for (let row = 0, written = 0; written < values.length; row++) {
    for (let i = 0, read = row * rowBytes, held = 0, heldCount = 0; i < rowLength; i++) {
      for (; heldCount < bits; heldCount += 8) held = (held << 8) | bytes[read++];
      heldCount -= bits;
      values[written++] = (held >>> heldCount) & ((1 << bits) - 1);
    }
  }
  return values;
}

/** Turns each row of differences into its running sums, which wrap round as the array's numbers do. */
function accumulate(values: Uint8Array, rowLength: number, stride: number): void {
  for (let start = 0; start < values.length; start += rowLength)
    for (let at = start + stride; at < start + rowLength; at++) values[at] += values[at - stride];
}

/** Undoes predictor 3, which puts the highest bytes of a row's numbers first, then their next bytes, and so on. */
function gatherBytes(bytes: Uint8Array, layout: SampleLayout): void {
  const rowBytes = bytesInRow(layout);
  const size = layout.bits / 8;
  const count = rowBytes / size;
  accumulate(bytes, rowBytes, layout.interleaved);
  for (let start = 0; start < bytes.length; start += rowBytes) {
    const planes = bytes.slice(start, start + rowBytes);
    for (let byte = 0; byte < size; byte++)
      for (let i = 0; i < count; i++) bytes[start + i * size + size - 1 - byte] = planes[byte * count + i];
  }
}

function swapBytes(bytes: Uint8Array, size: number): void {
  for (let start = 0; start < bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}

/** The numbers of an unpacked block, whose bytes start their buffer and are overwritten. */
export function samplesOf(bytes: Uint8Array, layout: SampleLayout): ArrayLike<number> {
  const { format, bits, predictor, interleaved, width } = layout;
  const Numbers = arrayOf(format, bits);
  const Unsigned = arrayOf(1, bits);
  if (Numbers === undefined || Unsigned === undefined) return unpackBits(bytes, layout);
  const buffer = bytes.buffer as ArrayBuffer;
  const count = bytes.length / (bits / 8);
  if (predictor === 3) gatherBytes(bytes, layout);
  else if (!layout.isLittleEndian && bits > 8) swapBytes(bytes, bits / 8);
  if (predictor === 2)
    accumulate(new Unsigned(buffer, 0, count) as Uint8Array, width * interleaved, interleaved);
  const values = new Numbers(buffer, 0, count);
  return values instanceof BigInt64Array || values instanceof BigUint64Array
    ? Float64Array.from(values, Number)
    : values;
}
