import { readFileSync } from 'node:fs';

const NOTO = 'node_modules/@fontsource-variable/noto-sans/files/noto-sans';
const DEJAVU = 'node_modules/dejavu-fonts-ttf/ttf/DejaVuSans';

/** `usual` is what Android and most Linux systems show. `wide` is about the widest that any system does. */
const FONTS = {
  usual: [
    { file: `${NOTO}-latin-wght-normal.woff2`, weight: '100 900' },
    { file: `${NOTO}-latin-ext-wght-normal.woff2`, weight: '100 900', unicodeRange: 'U+0100-024F' },
  ],
  wide: [
    { file: `${DEJAVU}.ttf`, weight: '400' },
    { file: `${DEJAVU}-Bold.ttf`, weight: '700' },
  ],
};

/** Fonts from bytes and a constructed style sheet both pass the Content-Security-Policy. */
function install(faces) {
  for (const { base64, ...descriptors } of faces) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
    document.fonts.add(new FontFace('Test font', bytes, descriptors));
  }
  const styles = new CSSStyleSheet();
  styles.replaceSync('html { font-family: "Test font", sans-serif !important }');
  document.adoptedStyleSheets = [styles];
}

/** Sets every page and frame of a context, or one page, in a font of the tests' own, whatever the machine has. */
export function setFont(contextOrPage, font = 'usual') {
  const faces = FONTS[font].map(({ file, ...descriptors }) => ({
    base64: readFileSync(file, 'base64'),
    ...descriptors,
  }));
  return contextOrPage.addInitScript(install, faces);
}
