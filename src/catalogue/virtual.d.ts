declare module 'virtual:catalogue' {
  const snapshot: import('../engine/catalogue.ts').Catalogue;
  export default snapshot;
}
