// From the bytes of a case file to its text.
import {formatNumber} from "../../core/format.js";

/** A fault of the whole file, as against one of its rows. */
export class CaseFileError extends Error {}

export const MOST_CASES = 100_000;
export const MOST_BYTES = 20_000_000;

export function checkSize(bytes: number): void {
  if (bytes > MOST_BYTES)
    throw new CaseFileError(
      `it is ${formatNumber(bytes / 1e6, 3)} MB, and the limit is ${MOST_BYTES / 1e6} MB; split it`,
    );
}

export function checkCount(cases: number): void {
  if (cases > MOST_CASES)
    throw new CaseFileError(`it has more than the limit of ${formatNumber(MOST_CASES)} cases; split it`);
}

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, UTF-16 shows as a zero beside each Latin letter.
  const start = bytes.subarray(0, 200);
  const zeros = (parity: number): number => start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  return zeros(1) > start.length / 4 ? "utf-16le" : zeros(0) > start.length / 4 ? "utf-16be" : undefined;
}

export function decode(bytes: Uint8Array): {text: string; notes: string[]} {
  checkSize(bytes.length);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (["PK\x03\x04", "\xd0\xcf\x11\xe0"].includes(signature))
    throw new CaseFileError("it is a workbook or an archive; save the sheet as CSV, or paste its cells");
  let decoded;
  try {
    decoded = {text: new TextDecoder(wideEncoding(bytes) ?? "utf-8", {fatal: true}).decode(bytes), notes: []};
  } catch {
    // Streaming avoids a short cut in some Node releases that reads Windows-1252 as Latin-1.
    decoded = {
      text: new TextDecoder("windows-1252").decode(bytes, {stream: true}),
      notes: ["The file is not UTF-8, so it was read as Windows-1252."],
    };
  }
  if (decoded.text.includes("\0")) throw new CaseFileError("it is not text in UTF-8, UTF-16 or Windows-1252");
  return decoded;
}
