/** Holds docs/reference.md to the code, in both directions, and to the names that were released. */
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { PARAMETER_NAMES } from '../src/state/link/parameters.ts';

const read = (file) => readFileSync(file, 'utf8');
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`);
const allOf = (pattern, text) => [...text.matchAll(pattern)].map(([, found]) => found);
const quotedIn = (text) => allOf(/`([^`]+)`/g, text);
const sorted = (names) => [...new Set(names)].sort();

const PAGE = read('docs/reference.md');
const SOURCES = filesIn('src').filter((file) => /(?<!\.test)\.(tsx?|css)$/.test(file));

/** The text under a heading, up to the next heading of the same level. */
function section(level, title) {
  return PAGE.split(`\n${level} `).find((text) => text.startsWith(`${title}\n`));
}

/** The names that open the items of a list, before the colon. */
const itemsOf = (text) => allOf(/^- (`.*?`):/gm, text).flatMap(quotedIn);

it('lists every link parameter, and no other', () => {
  expect(sorted(itemsOf(section('##', 'Link parameters')))).toEqual(sorted(PARAMETER_NAMES));
});

it('lists every data- attribute, and no other', () => {
  const code = [...SOURCES, 'index.html'].map(read).join('\n');
  const inCode = [
    ...allOf(/\b(data-[a-z][a-z-]*)/g, code),
    ...allOf(/\bdataset\.(\w+)/g, code).map((key) => `data-${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`),
  ];
  expect(sorted(allOf(/`(data-[a-z-]+)`/g, PAGE))).toEqual(sorted(inCode));
});

describe('the values of', () => {
  /** The components that make an attribute's value from their `name`, and the endings that they add. */
  const NAMED_BY = {
    Question: ['data-question', ''],
    NamedFigure: ['data-figure', ''],
    Fact: ['data-figure', ''],
    AmountFact: ['data-figure', ''],
    OurFigure: ['data-figure', ''],
    NetAndGross: ['data-figure', '-net', '-gross'],
    YearList: ['data-figure', '-DAY'],
  };
  /** `Refused.tsx` is typed for every refusal of the bill check, and asks about only these. */
  const isAsked = (code) => /^(need-|lines-|implausible)/.test(code) && code !== 'need-invoice';

  const found = [];
  let checker;

  /** Every string that an expression's type allows. `*` stands for a part that is typed as any string. */
  function valuesOf(node) {
    if (ts.isJsxExpression(node)) return valuesOf(node.expression);
    if (ts.isStringLiteral(node)) return [node.text];
    if (ts.isTemplateExpression(node)) {
      return node.templateSpans.reduce(
        (starts, { expression, literal }) =>
          starts.flatMap((start) => valuesOf(expression).map((value) => start + value + literal.text)),
        [node.head.text],
      );
    }
    const type = checker.getTypeAtLocation(node);
    return (type.isUnion() ? type.types : [type]).flatMap((one) =>
      one.isStringLiteral() ? one.value : one.flags & ts.TypeFlags.String ? '*' : [],
    );
  }

  function visit(node) {
    ts.forEachChild(node, visit);
    const isProperty = ts.isJsxAttribute(node) || ts.isPropertyAssignment(node);
    const value = ts.isShorthandPropertyAssignment(node) ? node.name : isProperty && node.initializer;
    if (!value) return;
    const key = node.name.text ?? '';
    const tag = key === 'name' && ts.findAncestor(node, ts.isJsxOpeningLikeElement)?.tagName.getText();
    const [attribute, ...endings] = NAMED_BY[tag] ?? [key, ''];
    if (!attribute.startsWith('data-')) return;
    const isRefusal = tag && node.getSourceFile().fileName.endsWith('/Refused.tsx');
    // A value that starts with `*` is only passed on, and is found where it is given.
    for (const text of valuesOf(value).filter((it) => !it.startsWith('*') && (!isRefusal || isAsked(it)))) {
      found.push(...endings.map((ending) => ({ attribute, value: text + ending })));
    }
  }

  beforeAll(() => {
    const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.json', {}, ts.sys);
    const views = SOURCES.filter((file) => file.endsWith('.tsx'));
    const program = ts.createProgram(views, options);
    checker = program.getTypeChecker();
    for (const file of views) visit(program.getSourceFile(file));
  }, 120_000);

  it.each(['data-figure', 'data-warning', 'data-finding', 'data-question'])('%s are those of the code', (name) => {
    const listed = quotedIn(section('###', `\`${name}\``)).filter((it) => !it.startsWith('data-'));
    const inCode = found
      .filter(({ attribute }) => attribute === name)
      .flatMap(({ value }) => {
        const fitting = listed.filter((it) => new RegExp(`^${value.replaceAll('*', '.*')}$`).test(it));
        return fitting.length > 0 ? fitting : value;
      });
    expect(sorted(listed)).toEqual(sorted(inCode));
  });
});

it.each(filesIn('e2e/released').filter((file) => /(names|added)\.json$/.test(file)))('has the names of %s', (file) => {
  const { parameters, pages } = JSON.parse(read(file));
  const selectors = Object.values(pages).flat().join();
  const released = [
    ...Object.keys(parameters),
    ...allOf(/\[(data-[a-z-]+)/g, selectors),
    ...allOf(/\[data-[a-z-]+=([^\]]+)/g, selectors),
  ];
  const listed = new Set(quotedIn(PAGE));
  expect(released.filter((name) => !listed.has(name))).toEqual([]);
});
