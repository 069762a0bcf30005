// Zip libraries trust the sizes that an archive declares. Here they are checked first, and zlib is held to them.
import { crc32, deflateRawSync, inflateRawSync } from "node:zlib";
import { t } from "../../../core/i18n/index.ts";
import { InputError } from "../../../core/input-error.ts";
import { checkLimit } from "../limits.ts";

interface Entry {
  stored: boolean;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

const END_OF_DIRECTORY = Buffer.from("PK\x05\x06", "latin1");
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_ENTRY = 0x04034b50;
const IN_ZIP64 = 0xffffffff;

export const damaged = (file: string): InputError => new InputError(t("workbook.damaged", { file }));

/** Fills in the fields that Zip64 keeps in an extra record. */
function widen(entry: Entry, extras: Buffer): void {
  for (let at = 0; at + 4 <= extras.length; at += 4 + extras.readUInt16LE(at + 2)) {
    if (extras.readUInt16LE(at) !== 1) continue;
    const wide = (["size", "packedSize", "offset"] as const).filter((field) => entry[field] === IN_ZIP64);
    for (const [index, field] of wide.entries()) entry[field] = Number(extras.readBigUInt64LE(at + 4 + 8 * index));
  }
}

function readDirectory(zip: Buffer): Map<string, Entry> {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  let at = zip.readUInt32LE(end < 0 ? -1 : end + 16);
  if (at === IN_ZIP64) at = Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end - 12)) + 48));
  const entries = new Map<string, Entry>();
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const entry = {
      stored: zip.readUInt16LE(at + 10) === 0,
      crc: zip.readUInt32LE(at + 16),
      packedSize: zip.readUInt32LE(at + 20),
      size: zip.readUInt32LE(at + 24),
      offset: zip.readUInt32LE(at + 42),
    };
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extrasEnd = nameEnd + zip.readUInt16LE(at + 30);
    widen(entry, zip.subarray(nameEnd, extrasEnd));
    entries.set(partKey(zip.toString("utf8", at + 46, nameEnd)), entry);
    at = extrasEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

function unpack(zip: Buffer, entry: Entry): Buffer {
  const start = entry.offset + 30 + zip.readUInt16LE(entry.offset + 26) + zip.readUInt16LE(entry.offset + 28);
  const packed = zip.subarray(start, start + entry.packedSize);
  // One chunk of the full size saves joining many into a second copy.
  const options = { maxOutputLength: entry.size + 1, chunkSize: entry.size + 64 };
  const part = entry.stored ? packed : inflateRawSync(packed, options);
  if (part.length !== entry.size || crc32(part) !== entry.crc) throw new RangeError("Wrong size or checksum");
  return part;
}

const partKey = (path: string) => path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

/** Gives a function that unpacks one part, or answers undefined if there is none of that name. */
export function openZip(file: string, bytes: Uint8Array): (path: string) => Buffer | undefined {
  checkLimit(file, "fileBytes", bytes.length);
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (zip.toString("hex", 0, 4) === "d0cf11e0") throw new InputError(t("workbook.oldOrLocked", { file }));
  if (zip.toString("latin1", 0, 2) !== "PK") throw new InputError(t("workbook.notWorkbook", { file }));
  const orDamaged = <Result>(read: () => Result): Result => {
    try {
      return read();
    } catch {
      throw damaged(file);
    }
  };
  const entries = orDamaged(() => readDirectory(zip));
  let unpacked = 0;
  for (const entry of entries.values()) unpacked += entry.size;
  checkLimit(file, "unpackedBytes", unpacked);
  return (path) => {
    const entry = entries.get(partKey(path));
    return entry && orDamaged(() => unpack(zip, entry));
  };
}

const VERSION = 20;
const DEFLATED = 8;
/** 1 January 2000, so that the same parts give the same bytes. */
const DOS_DATE = (20 << 9) | (1 << 5) | 1;

const words = (...values: number[]) => Buffer.from(Uint16Array.from(values).buffer);
const longs = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);

/** Node's zlib packs several times faster than a zip library written in JavaScript. */
export function writeZip(parts: Record<string, Buffer>): Uint8Array {
  const entries: Buffer[] = [];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const [path, data] of Object.entries(parts)) {
    const name = Buffer.from(path);
    const packed = deflateRawSync(data, { level: 2 });
    const facts = [
      words(VERSION, 0, DEFLATED, 0, DOS_DATE),
      longs(crc32(data), packed.length, data.length),
      words(name.length, 0),
    ];
    const entry = Buffer.concat([longs(LOCAL_ENTRY), ...facts, name, packed]);
    directory.push(longs(DIRECTORY_ENTRY), words(VERSION), ...facts, words(0, 0, 0), longs(0, offset), name);
    entries.push(entry);
    offset += entry.length;
  }
  const listing = Buffer.concat(directory);
  const end = [END_OF_DIRECTORY, words(0, 0, entries.length, entries.length), longs(listing.length, offset), words(0)];
  return Buffer.concat([...entries, listing, ...end]);
}
