/** One supplier is spelled in several ways: "ZSE", "ZSE Energia, a. s.", "Slovenský plynárenský priemysel", "SPP". */

const LEGAL_FORM = /\b(spol )?(a ?s|s ?r ?o|k ?s)$/;

function wordsOf(name: string): string[] {
  const bare = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const spaced = bare.replace(/[^\p{L}\d]+/gu, ' ').trim();
  return (spaced.replace(LEGAL_FORM, '').trim() || spaced).split(' ');
}

/** One name starts with all the words of the other, is the same without spaces, or is the other's initials. */
function nameTheSame(one: string[], other: string[]): boolean {
  const [short, long] = one.length <= other.length ? [one, other] : [other, one];
  const initials = long.map((word) => word[0]).join('');
  return short.every((word, index) => word === long[index]) || [long.join(''), initials].includes(short.join(''));
}

export function sameSupplier(one: string, other: string): boolean {
  return nameTheSame(wordsOf(one), wordsOf(other));
}

/** Each supplier once, as it is first spelled. */
export function distinctSuppliers(names: readonly string[]): string[] {
  const distinct: { name: string; words: string[] }[] = [];
  for (const name of new Set(names)) {
    const words = wordsOf(name);
    if (!distinct.some((known) => nameTheSame(known.words, words))) distinct.push({ name, words });
  }
  return distinct.map(({ name }) => name);
}
