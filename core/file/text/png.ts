import { Unzlib, zlibSync } from 'fflate';
import { Refusal } from '../../base/problem.ts';
import { LIMITS } from './limits.ts';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47];
const FIRST_CHUNK = 8;
/** A chunk's length, type and checksum. */
const FRAME = 12;
/** The chunk's type, then its keyword, the flag for zlib, and an empty language and translation. */
const HEADING = new TextEncoder().encode('iTXttickworks\0\x01\0\0\0');
/** Unpacking goes this many bytes at a time, so that it stops soon after the size limit. */
const SLICE = 4096;

const NO_SCENARIO =
  'This PNG picture has no scenario in it. Only one that Tickworks exported has, and editors and chat apps often strip it.';
const DAMAGED = 'This PNG picture is cut short or damaged, so its scenario cannot be read.';

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

export function checksum(bytes: Uint8Array): number {
  return ~bytes.reduce((crc, byte) => CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8), ~0) >>> 0;
}

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function isPng(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, index) => bytes[index] === byte);
}

/** The picture with a scenario's text in a chunk after its header. */
export function withScenario(png: Uint8Array, text: string): Uint8Array {
  const body = joined([HEADING, zlibSync(new TextEncoder().encode(text))]);
  const chunk = joined([new Uint8Array(4), body, new Uint8Array(4)]);
  viewOf(chunk).setUint32(0, chunk.length - FRAME);
  viewOf(chunk).setUint32(chunk.length - 4, checksum(body));
  const at = FIRST_CHUNK + FRAME + viewOf(png).getUint32(FIRST_CHUNK);
  return joined([png.subarray(0, at), chunk, png.subarray(at)]);
}

function unpacked(packed: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((part) => {
    size += part.length;
    parts.push(part);
  });
  try {
    for (let at = 0; at < packed.length && size <= LIMITS.bytes; at += SLICE) {
      stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
    }
  } catch {
    throw new Refusal(DAMAGED);
  }
  if (size > LIMITS.bytes) throw new Refusal('The scenario in this picture is larger than the limit of 100 MB.');
  return joined(parts);
}

/** The bytes of the scenario that a picture carries. */
export function scenarioIn(png: Uint8Array): Uint8Array {
  const view = viewOf(png);
  let at = FIRST_CHUNK;
  while (at + FRAME <= png.length) {
    const end = at + FRAME + view.getUint32(at);
    if (end > png.length) break;
    const body = png.subarray(at + 4, end - 4);
    if (HEADING.every((byte, index) => body[index] === byte)) {
      if (checksum(body) !== view.getUint32(end - 4)) break;
      return unpacked(body.subarray(HEADING.length));
    }
    if (String.fromCharCode(...body.subarray(0, 4)) === 'IEND') throw new Refusal(NO_SCENARIO);
    at = end;
  }
  throw new Refusal(DAMAGED);
}
