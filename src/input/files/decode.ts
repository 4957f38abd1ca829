function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // With no byte-order mark, Latin text gives itself away by a zero in every other byte.
  const start = bytes.subarray(0, 1000);
  const mostlyZero = (parity: number): boolean =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length > start.length / 4;
  if (mostlyZero(1)) return 'utf-16le';
  return mostlyZero(0) ? 'utf-16be' : undefined;
}

/** A web page or an XML file may name the other code page that has Slovak letters. */
function codePageOf(text: string): string {
  const declaresLatin2 = /^\s*<.*(charset|encoding)\s*=\s*["']?iso-8859-2/is.test(text.slice(0, 2000));
  return declaresLatin2 ? 'iso-8859-2' : 'windows-1250';
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\ufffd')) return text;
  // A stray byte among many good letters does not make it another encoding.
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  return count(/[\xc0-\u017f€]/g) > 2 * count(/\ufffd/g) ? text : new TextDecoder(codePageOf(text)).decode(bytes);
}

/** UTF-8, UTF-16, or else the code page of Slovak Windows. Bytes that are no text give nothing. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const text = decode(bytes);
  // eslint-disable-next-line no-control-regex -- Control characters are what tells a picture from a text.
  return /[\0-\x08]/.test(text) ? undefined : text;
}

/** Nothing where the bytes are no JSON. */
export function decodeJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(decodeText(bytes) ?? '');
  } catch {
    return undefined;
  }
}

/** A file that has gone since it was chosen reads as empty. */
export async function bytesOf(source: Blob | Response): Promise<Uint8Array> {
  return new Uint8Array(await source.arrayBuffer().catch(() => new ArrayBuffer(0)));
}
