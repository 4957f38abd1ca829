import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { normalizePath, parseAst, type Plugin } from 'vite';

const MODULE = 'virtual:english';
const SIDE = '?english';
const ENTRY = 'src/app/start/main.tsx';
const STATIC_IMPORT = /^(?:import|export) (?!type )[^;(]*?'(\.[^']+\.tsx?)';/gm;
const MESSAGES = /^export const (\w+)[^=\n]*= defineMessages\b/gm;

/** The messages that a file and its static imports export, by file. A file comes after those that it imports. */
function messagesUnder(file: string, found = new Map<string, string[]>(), seen = new Set<string>()): typeof found {
  if (seen.has(file)) return found;
  seen.add(file);
  const source = readFileSync(file, 'utf8');
  for (const [, path] of source.matchAll(STATIC_IMPORT)) messagesUnder(resolve(dirname(file), path!), found, seen);
  const names = [...source.matchAll(MESSAGES)].map(([, name]) => name!);
  return found.set(normalizePath(file), names);
}

/** Blanks one language in each exported `defineMessages({ sk, en })`. Every other character keeps its place. */
export function without(language: 'sk' | 'en', code: string): string {
  const sides = parseAst(code)
    .body.flatMap((node) => (node.type === 'ExportNamedDeclaration' && node.declaration) || [])
    .flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []))
    .flatMap(({ init }) =>
      init?.type === 'CallExpression' && code.startsWith('defineMessages(', init.start) ? init.arguments : [],
    )
    .flatMap((node) => (node.type === 'ObjectExpression' ? node.properties : []))
    .filter((node) => node.type === 'Property' && code.slice(node.key.start, node.key.end) === language);
  return sides.reduce((text, { start, end }) => {
    const next = end + (/^\s*,/.exec(text.slice(end))?.[0].length ?? 0);
    return text.slice(0, start) + text.slice(start, next).replace(/./g, ' ') + text.slice(next);
  }, code);
}

/**
 * Takes English out of the messages that come with the page, into one module that puts it back. Files that load on
 * demand keep both languages. In development and in tests nothing is taken out, and the module is empty.
 */
export function english(): Plugin {
  let messages = new Map<string, string[]>();
  return {
    name: 'plynomer:english',
    enforce: 'post',
    configResolved({ command, root }) {
      if (command === 'build') messages = messagesUnder(resolve(root, ENTRY));
    },
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id.endsWith(SIDE)) return readFileSync(id.slice(0, -SIDE.length), 'utf8');
      if (id !== `\0${MODULE}`) return undefined;
      const files = [...messages].filter(([, names]) => names.length > 0);
      return files.map(([file]) => `import ${JSON.stringify(file + SIDE)};`).join('') || 'export {};';
    },
    transform(code, id) {
      const file = id.replace(SIDE, '');
      const names = messages.get(file);
      if (names && id !== file) {
        const putBack = names.map((name) => `slovak.${name}.en = ${name}.en;`).join('');
        return {
          code: `${without('sk', code)}\nimport * as slovak from ${JSON.stringify(file)};${putBack}`,
          map: null,
        };
      }
      const kept = names?.length ? without('en', code) : code;
      const needed = [...messages.values()].flat().find((name) => kept.includes(`${name}.en`));
      if (needed && names) this.error(`${needed}.en is not there until English is chosen. Use useMessages.`);
      return needed ? { code: `${kept}\nimport '${MODULE}';`, map: null } : names && { code: kept, map: null };
    },
  };
}
