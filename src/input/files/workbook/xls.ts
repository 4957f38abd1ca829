/** SheetJS skips the formatting inside an XLS file's texts, so raised characters are found here. See [MS-XLS] 2.5.293. */
import { asSuperscript } from '../footnotes.ts';

const RECORD = { end: 0x0a, password: 0x2f, font: 0x31, continued: 0x3c, strings: 0xfc };
const FLAG = { wide: 1, phonetic: 4, formatted: 8 };

const wordAt = (stream: Uint8Array, at: number): number => stream[at]! | (stream[at + 1]! << 8);

interface Globals {
  /** By font index. */
  raised: boolean[];
  /** The start and end of each record of the shared strings. */
  chunks: [number, number][];
}

function globalsOf(stream: Uint8Array): Globals {
  const globals: Globals = { raised: [], chunks: [] };
  for (let at = 0; at + 4 <= stream.length;) {
    const [type, start] = [wordAt(stream, at), at + 4];
    at = start + wordAt(stream, at + 2);
    if (type === RECORD.end || type === RECORD.password) break;
    // The format has no font number 4.
    if (type === RECORD.font && globals.raised.push(wordAt(stream, start + 8) === 1) === 4) globals.raised.push(false);
    if (type === (globals.chunks.length > 0 ? RECORD.continued : RECORD.strings)) globals.chunks.push([start, at]);
    else if (globals.chunks.length > 0) break;
  }
  return globals;
}

/** Overwrites the raised characters of the Workbook stream with superscripts. */
export function markXls(stream: Uint8Array): void {
  const { raised, chunks } = globalsOf(stream);
  if (!raised.includes(true) || chunks.length === 0) return;
  let [at, end] = chunks.shift()!;
  function byte(): number {
    if (at >= end) [at, end] = chunks.shift()!;
    return stream[at++]!;
  }
  const word = (): number => byte() + byte() * 0x100;
  const long = (): number => word() + word() * 0x10000;

  long();
  for (let left = long(); left > 0 && (at < end || chunks.length > 0); left--) {
    const [length, flags] = [word(), byte()];
    const runCount = flags & FLAG.formatted ? word() : 0;
    const phoneticBytes = flags & FLAG.phonetic ? long() : 0;
    let wide = flags & FLAG.wide;
    const characters = Array.from({ length }, () => {
      // Where a text goes on in the next record, it states its width again.
      if (at >= end) wide = byte() & FLAG.wide;
      return { at, wide, text: String.fromCharCode(wide ? word() : byte()) };
    });
    const runs = Array.from({ length: runCount }, () => ({ from: word(), font: word() }));
    for (let skipped = 0; skipped < phoneticBytes; skipped++) byte();
    runs.forEach(({ from, font }, index) => {
      const run = raised[font] ? characters.slice(from, runs[index + 1]?.from) : [];
      const marked = asSuperscript(run.map(({ text }) => text).join(''));
      run.forEach((character, offset) => {
        stream[character.at] = marked.charCodeAt(offset) & 0xff;
        if (character.wide) stream[character.at + 1] = marked.charCodeAt(offset) >> 8;
      });
    });
  }
}
