import { Inflate, inflateSync } from 'fflate';
import { checksum } from '../file/text/png.ts';
import { type PackEntry, refuseIfTooLarge, Skip } from './pack.ts';

const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, longEnd: 0x06064b50, longEndLocator: 0x07064b50 };
/** Stands for a number that is in the Zip64 extra field. */
const LONG = 0xffffffff;
/** How many times larger Deflate can make its input. An entry that overruns its size is taken to have done so. */
const MOST_GROWTH = 1032;
const CHUNK_BYTES = 16_384;
const DAMAGED = 'The file is damaged in the archive.';

/**
 * The entries of a zip or jar, from its directory. The unzip of fflate will not do: one damaged entry fails all of
 * them, checksums go unchecked, and an entry that understates its size is unpacked to the end.
 */
export function zipEntries(bytes: Uint8Array): PackEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const int = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => Number(view.getBigUint64(at, true));
  const names = new TextDecoder();
  let unpacked = 0;
  /** Bytes before the archive proper, such as a launch script, which its own offsets may not count. */
  let lead = 0;

  function inflate(packed: Uint8Array, size: number): Uint8Array {
    // A stream is slow to set up, and most entries are small.
    if (packed.length <= CHUNK_BYTES) {
      unpacked += packed.length * MOST_GROWTH;
      const whole = inflateSync(packed, { out: new Uint8Array(size + 1) });
      if (whole.length <= size) unpacked += size - packed.length * MOST_GROWTH;
      if (whole.length !== size) throw new RangeError();
      return whole;
    }
    const content = new Uint8Array(size);
    let filled = 0;
    const stream = new Inflate((chunk) => {
      unpacked += chunk.length;
      // Throws once there is more than the directory promised.
      content.set(chunk, filled);
      filled += chunk.length;
    });
    for (let at = 0; at < packed.length; at += CHUNK_BYTES) {
      stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
    }
    return content;
  }

  function entryAt(at: number): PackEntry {
    if (int(at) !== SIGNATURE.entry) throw new RangeError();
    const nameEnd = at + 46 + short(at + 28);
    let extra = nameEnd;
    while (extra < nameEnd + short(at + 30) && short(extra) !== 1) extra += 4 + short(extra + 2);
    let longs = 0;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      int(at + field) === LONG ? long(extra + 4 + 8 * longs++) : int(at + field),
    );
    const read = (): Uint8Array => {
      const method = short(at + 10);
      if (short(at + 8) & 1) throw new Skip('The file is protected by a password.');
      if (method !== 0 && method !== 8) throw new Skip('The file is compressed by a method other than Deflate.');
      try {
        const start = lead + header + 30 + short(lead + header + 26) + short(lead + header + 28);
        const packed = bytes.subarray(start, start + packedSize);
        const content = method === 0 ? new Uint8Array(packed.subarray(0, size)) : inflate(packed, size);
        if (checksum(content) === int(at + 16)) return content;
      } catch {
        refuseIfTooLarge(0, unpacked);
      }
      throw new Skip(DAMAGED);
    };
    return { path: names.decode(bytes.subarray(at + 46, nameEnd)), size, read };
  }

  try {
    let end = bytes.length - 22;
    while (int(end) !== SIGNATURE.end) if (bytes.length - end-- > 22 + 0xffff) throw new RangeError();
    const isLong = end >= 76 && int(end - 20) === SIGNATURE.longEndLocator;
    // Where the locator points wide of the record, leading bytes have moved it. It stands just before the locator.
    const pointed = isLong ? long(end - 12) : undefined;
    const longEnd = pointed === undefined || int(pointed) === SIGNATURE.longEnd ? pointed : end - 76;
    const count = longEnd === undefined ? short(end + 10) : long(longEnd + 32);
    refuseIfTooLarge(count, 0);
    const entries: PackEntry[] = [];
    let at = longEnd === undefined ? int(end + 16) : long(longEnd + 48);
    const directorySize = longEnd === undefined ? int(end + 12) : long(longEnd + 40);
    if (count > 0 && int(at) !== SIGNATURE.entry) lead = (longEnd ?? end) - directorySize - at;
    at += lead;
    // Some writers let the count wrap round at 65,536.
    while (entries.length < count || int(at) === SIGNATURE.entry) {
      refuseIfTooLarge(entries.push(entryAt(at)), 0);
      at += 46 + short(at + 28) + short(at + 30) + short(at + 32);
    }
    return entries;
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const looksZipped = bytes[0] === 0x50 && bytes[1] === 0x4b;
    throw new Error(looksZipped ? 'The archive is damaged or cut short.' : 'It is not a zip archive or a jar.');
  }
}
