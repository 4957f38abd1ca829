/** `import … from 'plynomer'` */
export { bundledCatalogue } from './catalogue/bundled.ts';
export * from './engine/index.ts';
export { citeContract } from './features/large-customer/citations.ts';
