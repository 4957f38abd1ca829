declare module 'virtual:catalogue' {
  const snapshot: import('../engine/basics/catalogue.ts').Catalogue;
  export default snapshot;
}
