import { CaptureError } from "../../verify/capture/capture_error.ts";
import type { CaptureFile } from "../../verify/capture/files/recording.ts";
import type { Problem } from "./jobs.ts";

/** Only workers have it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** A capture that is read piece by piece, so that it may be larger than memory. */
export function captureFileOf(file: File): CaptureFile {
  const reader = new FileReaderSync();
  return {
    size: file.size,
    read: (at, length) => new Uint8Array(reader.readAsArrayBuffer(file.slice(at, at + length))),
  };
}

/** The problem that an error in reading a capture stands for. Any other error is thrown on. */
export function captureProblem(error: unknown, file: File): Problem {
  if (!(error instanceof CaptureError)) throw error;
  const { message, help, place } = error;
  return { severity: "error", message, help, location: place && { file: file.name, ...place } };
}
