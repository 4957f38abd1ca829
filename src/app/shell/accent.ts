/** A host's accent colour, shaded until text in it can be read. */
type Rgb = number[];

/** WCAG asks for 4.5, and this leaves room for rounding. */
const CONTRAST = 4.6;
/** How much more black or white each try mixes in. */
const MIX_STEP = 0.02;

/** For each theme, the background of styles.css that is closest to the text, and where to move away from it. */
const THEMES = { light: { background: '#edf0ef', towards: 0 }, dark: { background: '#232f39', towards: 255 } };

function rgbOf(hex: string): Rgb {
  const digits = hex.replace('#', '');
  const pairs = digits.length === 3 ? [...digits].map((digit) => digit + digit) : digits.match(/../g)!;
  return pairs.map((pair) => parseInt(pair, 16));
}

/** WCAG 2's formula for relative luminance. */
function luminance(rgb: Rgb): number {
  const linear = rgb.map((value) => (value <= 10 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4));
  return 0.2126 * linear[0]! + 0.7152 * linear[1]! + 0.0722 * linear[2]!;
}

/** WCAG 2's formula for the contrast ratio. */
function contrast(a: Rgb, b: Rgb): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export function legibleAccent(hex: string, theme: keyof typeof THEMES): string {
  const { background, towards } = THEMES[theme];
  for (let mix = 0; ; mix += MIX_STEP) {
    const shade = rgbOf(hex).map((value) => Math.round(value + (towards - value) * mix));
    if (contrast(shade, rgbOf(background)) >= CONTRAST) return `rgb(${shade.join(' ')})`;
  }
}
