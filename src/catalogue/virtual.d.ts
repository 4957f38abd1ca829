declare module 'virtual:catalogue' {
  const snapshot: import('../engine/basics/catalogue.ts').Catalogue;
  export default snapshot;
}

/** The version in package.json. */
declare const PLYNOMER_VERSION: string;
