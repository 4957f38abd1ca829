/** `import … from 'plynomer'` */
export { bundledCatalogue } from './catalogue/bundled.ts';
export * from './engine/index.ts';
export { citeContract } from './i18n/largeCitations.ts';
