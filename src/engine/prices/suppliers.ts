/** One supplier is spelled in several ways: "ZSE", "ZSE Energia, a. s.", "Slovenský plynárenský priemysel", "SPP". */

const LEGAL_FORM = /\b(spol )?(a ?s|s ?r ?o|k ?s)$/;

function wordsOf(name: string): string[] {
  const bare = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const spaced = bare.replace(/[^\p{L}\d]+/gu, ' ').trim();
  return (spaced.replace(LEGAL_FORM, '').trim() || spaced).split(' ');
}

/** One name starts with all the words of the other, is the same without spaces, or is the other's initials. */
export function sameSupplier(one: string, other: string): boolean {
  const [short, long] = [wordsOf(one), wordsOf(other)].sort((a, b) => a.length - b.length) as [string[], string[]];
  const initials = long.map((word) => word[0]).join('');
  return short.every((word, index) => word === long[index]) || [long.join(''), initials].includes(short.join(''));
}

/** Each supplier once, as it is first spelled. */
export function distinctSuppliers(names: readonly string[]): string[] {
  const distinct: string[] = [];
  for (const name of new Set(names)) {
    if (!distinct.some((known) => sameSupplier(known, name))) distinct.push(name);
  }
  return distinct;
}
