import { readCsv } from "./read_csv.ts";
import { readSession } from "./read_session.ts";
import { readVcd } from "./read_vcd.ts";
import { type CaptureFile, errorAtByte, FORMATS, type Recording } from "./recording.ts";

const CHUNK_BYTES = 1 << 16;

/** The format that the first bytes of a file belong to, whatever its name. */
export function formatOf(start: Uint8Array): "session" | "vcd" | "csv" | undefined {
  const text = new TextDecoder().decode(start.subarray(0, 1024));
  if (text.startsWith("PK\x03\x04")) return "session";
  if (/^\s*(\$(date|version|comment|timescale|scope|var)\b|META samplerate)/.test(text)) {
    return "vcd";
  }
  const isTable = /^("?(Time|Trigger|Sample)[^,;\t\n]{0,12}|-?\d[\d.:TZ+-]*)[,;\t]/i.test(text);
  return isTable ? "csv" : undefined;
}

/** Reads the header of a capture in any format. It may throw a `CaptureError`. */
export function openRecording(file: CaptureFile): Recording {
  const first = file.read(0, CHUNK_BYTES);
  const format = formatOf(first);
  if (format === "session") return readSession(file);
  if (String.fromCharCode(...first.subarray(0, 8)) === "<SALEAE>") {
    throw errorAtByte(0, "this is a binary export of Saleae Logic", FORMATS);
  }
  function* chunks(): Generator<Uint8Array> {
    for (let chunk = first, offset = 0; chunk.length > 0; chunk = file.read(offset, CHUNK_BYTES)) {
      yield chunk;
      offset += chunk.length;
    }
  }
  return format === "csv" ? readCsv(chunks()) : readVcd(chunks());
}
