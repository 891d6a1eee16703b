// Reads a zip archive by its directory, one entry at a time, without holding any in memory.
import zlib from 'node:zlib';
import { cutOff, quoted, Refusal } from '../finding.ts';
import { type Bytes, CHUNK_BYTES, type Content, chunksOf, sliceOf } from './bytes.ts';
import { inflate, keepUnpackedWithinLimits } from './inflate.ts';

const END_SIGNATURE = Buffer.from('PK\x05\x06', 'latin1');
const ENTRY_SIGNATURE = 0x02014b50;
/** The end record's 22 bytes, and the longest comment. */
const END_SEARCH_BYTES = 22 + 0xffff;
const LONGEST_DIRECTORY_BYTES = 16 << 20;
/** Stands in a 32-bit field whose value is in a zip64 record. */
const SEE_ZIP64 = 0xffffffff;
const METHOD = { stored: 0, deflated: 8 };

interface Entry {
  readonly name: string;
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly headerAt: number;
}

/** The files in an archive, by name. */
export function zipEntries(archive: Bytes): Map<string, Content> {
  try {
    const files = entriesIn(directoryOf(archive)).filter(({ name }) => !name.endsWith('/'));
    return new Map(files.map((entry) => [entry.name, () => contentOf(archive, entry)]));
  } catch (thrown) {
    // Buffer's readers throw this for a position past the end.
    throw thrown instanceof RangeError ? damaged() : thrown;
  }
}

function damaged(): Refusal {
  return cutOff('the zip archive is short or damaged');
}

function directoryOf(archive: Bytes): Buffer {
  const tail = archive.read(Math.max(0, archive.size - END_SEARCH_BYTES), END_SEARCH_BYTES);
  const endAt = tail.lastIndexOf(END_SIGNATURE);
  if (endAt < 0) throw damaged();
  let [length, start] = [tail.readUInt32LE(endAt + 12), tail.readUInt32LE(endAt + 16)];
  if (start === SEE_ZIP64 || length === SEE_ZIP64) {
    const end64 = archive.read(Number(tail.readBigUInt64LE(endAt - 12)), 56);
    [length, start] = [Number(end64.readBigUInt64LE(40)), Number(end64.readBigUInt64LE(48))];
  }
  if (length > LONGEST_DIRECTORY_BYTES || start + length > archive.size) throw damaged();
  return archive.read(start, length);
}

function entriesIn(directory: Buffer): Entry[] {
  const entries: Entry[] = [];
  for (let rest = directory; rest.length > 0; ) {
    if (rest.readUInt32LE(0) !== ENTRY_SIGNATURE) throw damaged();
    const nameEnd = 46 + rest.readUInt16LE(28);
    const extraEnd = nameEnd + rest.readUInt16LE(30);
    const wide = zip64Values(rest.subarray(nameEnd, extraEnd));
    const [size = 0, packedSize = 0, headerAt = 0] = [24, 20, 42]
      .map((at) => rest.readUInt32LE(at))
      .map((value) => (value === SEE_ZIP64 ? wide.shift() : value));
    entries.push({
      name: rest.toString('utf8', 46, nameEnd).replaceAll('\\', '/'),
      method: rest.readUInt16LE(10),
      isEncrypted: (rest.readUInt16LE(8) & 1) === 1,
      crc: rest.readUInt32LE(16),
      size,
      packedSize,
      headerAt,
    });
    rest = rest.subarray(extraEnd + rest.readUInt16LE(32));
  }
  return entries;
}

function zip64Values(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = extra.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}

async function* contentOf(archive: Bytes, entry: Entry): AsyncGenerator<Buffer> {
  if (entry.isEncrypted || !Object.values(METHOD).includes(entry.method)) {
    throw new Refusal(
      'feed/unsupported',
      `${quoted(entry.name)} has a password, or is packed by a method other than deflate.`,
      'Pack it as a plain zip or gzip file.',
    );
  }
  keepUnpackedWithinLimits(entry.size, entry.packedSize);
  if (entry.headerAt + 30 + entry.packedSize > archive.size) throw damaged();
  const header = archive.read(entry.headerAt, 30);
  const start = entry.headerAt + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
  const packed = chunksOf(sliceOf(archive, start, entry.packedSize));
  const chunks =
    entry.method === METHOD.stored
      ? packed
      : inflate(packed, zlib.createInflateRaw({ chunkSize: CHUNK_BYTES }));

  let [size, crc] = [0, 0];
  for await (const chunk of chunks) {
    size += chunk.length;
    // Before Node 20.15 there is no crc32, and only the size is checked.
    crc = zlib.crc32?.(chunk, crc) ?? entry.crc;
    yield chunk;
  }
  if (size !== entry.size || crc !== entry.crc) throw damaged();
}
