// The values, for light and dark, are in src/app/styles.css.
const TOKENS = 'page surface sunken ink muted line edge accent warning warning-soft danger good'.split(' ');

/** @type {import('tailwindcss').Config} */
export default {
  theme: { extend: { colors: Object.fromEntries(TOKENS.map((token) => [token, `var(--${token})`])) } },
};
