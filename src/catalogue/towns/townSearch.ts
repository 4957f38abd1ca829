import { plain } from '../../input/plain.ts';
import type { Town, Towns } from './town.ts';

const wordsOf = (text: string): string[] => plain(text).match(/[a-z\d]+/g) ?? [];

/** Each typed word begins a word of its own. */
function covers(words: string[], typed: string[]): boolean {
  const left = [...words];
  return typed.every((start) => {
    const index = left.findIndex((word) => word.startsWith(start));
    return index >= 0 && left.splice(index, 1);
  });
}

/** Searches by the beginnings of the words of a name and its district. The best match comes first. */
export function townSearch(towns: Towns): (query: string) => Town[] {
  const entries = [...towns.values()]
    .map((town) => {
      const words = wordsOf(town.name);
      return { town, words, name: words.join(' '), withDistrict: [...words, ...wordsOf(town.district)] };
    })
    .sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));

  return (query) => {
    const typed = wordsOf(query).filter((word, index) => index === 0 || !/^(okr|okres|district)$/.test(word));
    if (typed.length === 0) return [];
    const text = typed.join(' ');
    const matches = entries.filter(({ withDistrict }) => covers(withDistrict, typed));
    // The table has no boroughs: "Bratislava-Petržalka" is Bratislava.
    const leading = (matches.length > 0 ? matches : entries).filter(({ name }) => `${text} `.startsWith(`${name} `));
    const ranked = [
      ...leading.sort((a, b) => b.name.length - a.name.length),
      ...matches.filter(({ name }) => name.startsWith(text)),
      ...matches.filter(({ words }) => covers(words, typed)),
      ...matches,
    ];
    return [...new Set(ranked)].map(({ town }) => town);
  };
}
