/** The entries of a zip archive, each inflated as a stream. */
import { Inflate } from "fflate";
import { quote } from "../../../dsl/diagnostics/wording.ts";
import type { CaptureError } from "../capture_error.ts";
import { type CaptureFile, errorAtByte } from "./recording.ts";

/** One file of an archive, as its directory describes it. */
export interface ZipEntry {
  name: string;
  /** Where its local header is. */
  offset: number;
  method: number;
  checksum: number;
  packedSize: number;
  size: number;
}

const SIGNATURE = { local: 0x04034B50, entry: 0x02014B50, end: 0x06054B50 };
const LENGTH = { local: 30, entry: 46, end: 22, comment: 0xFFFF };
const [STORED, DEFLATED] = [0, 8];
const LARGEST_DIRECTORY = 1 << 24;
/** Deflate expands a byte to at most 1032, so a piece gives at most about 4 MB. */
const PIECE_BYTES = 4096;
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, value) => {
  for (let bit = 0; bit < 8; bit++) value = value >>> 1 ^ (value & 1 ? 0xEDB88320 : 0);
  return value;
});

function damaged(offset: number, message: string): CaptureError {
  return errorAtByte(offset, message, "the archive is damaged: copy it again, or save it again");
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Reads the directory at the end of an archive of `size` bytes. */
export function zipEntries(file: CaptureFile, size: number): Map<string, ZipEntry> {
  const tailStart = Math.max(0, size - LENGTH.end - LENGTH.comment);
  const tail = viewOf(file.read(tailStart, size - tailStart));
  let end = tail.byteLength - LENGTH.end;
  while (end >= 0 && tail.getUint32(end, true) !== SIGNATURE.end) end--;
  if (end < 0) throw damaged(size, "the archive is cut off before its directory");
  const [length, start] = [tail.getUint32(end + 12, true), tail.getUint32(end + 16, true)];
  if (length > LARGEST_DIRECTORY || start + length > size) {
    throw damaged(tailStart + end, "the archive's directory is not where it should be");
  }
  const bytes = file.read(start, length);
  const view = viewOf(bytes);
  const entries = new Map<string, ZipEntry>();
  for (let at = 0; at < bytes.length;) {
    if (at + LENGTH.entry > bytes.length || view.getUint32(at, true) !== SIGNATURE.entry) {
      throw damaged(start + at, "expected an entry of the archive's directory");
    }
    const nameEnd = at + LENGTH.entry + view.getUint16(at + 28, true);
    const name = new TextDecoder().decode(bytes.subarray(at + LENGTH.entry, nameEnd));
    entries.set(name, {
      name,
      method: view.getUint16(at + 10, true),
      checksum: view.getInt32(at + 16, true),
      packedSize: view.getUint32(at + 20, true),
      size: view.getUint32(at + 24, true),
      offset: view.getUint32(at + 42, true),
    });
    at = nameEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
  return entries;
}

/** The bytes of an entry, in pieces. It never gives more than the directory declares. */
export function* unzipEntry(file: CaptureFile, entry: ZipEntry): Generator<Uint8Array> {
  const { offset, method, packedSize, size } = entry;
  const fault = (what: string): CaptureError => damaged(offset, `${quote(entry.name)} ${what}`);
  const header = viewOf(file.read(offset, LENGTH.local));
  if (header.byteLength < LENGTH.local || header.getUint32(0, true) !== SIGNATURE.local) {
    throw fault("is not where the archive's directory says");
  }
  if (method !== STORED && method !== DEFLATED) throw fault(`is packed by method ${method}`);
  // Deflate adds little to what it cannot pack. Endless empty blocks would only take time.
  if (packedSize > 2 * size + 64) throw fault("is larger packed than unpacked");
  const start = offset + LENGTH.local + header.getUint16(26, true) + header.getUint16(28, true);
  const pieces: Uint8Array[] = [];
  const inflater = new Inflate((piece) => pieces.push(piece));
  let [count, checksum] = [0, -1];
  for (let at = 0; at < packedSize; at += PIECE_BYTES) {
    const packed = file.read(start + at, Math.min(PIECE_BYTES, packedSize - at));
    if (packed.length === 0) throw fault("is cut off");
    try {
      if (method === STORED) pieces.push(packed);
      else inflater.push(packed, at + PIECE_BYTES >= packedSize);
    } catch {
      throw fault("cannot be unpacked");
    }
    for (const piece of pieces.splice(0)) {
      if ((count += piece.length) > size) throw fault("is longer than the archive declares");
      checksum = addToChecksum(checksum, piece);
      yield piece;
    }
  }
  if (count < size || ~checksum !== entry.checksum) throw fault("does not match its checksum");
}

function addToChecksum(checksum: number, bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length; at++) {
    checksum = CRC_TABLE[(checksum ^ bytes[at]!) & 0xFF]! ^ checksum >>> 8;
  }
  return checksum;
}
