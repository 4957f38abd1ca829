import { parseAst, type Plugin } from 'vite';

/** What no bill needs: trigonometry, powers, roots, remainders, other number bases and random numbers. */
const UNUSED =
  'a?(?:sin|cos|tan)h?|atan2|hypot|pow|exp|ln|sqrt|cbrt|log(?:2|10)?|random|toNearest|toExponential|clamp(?:edTo)?|mod(?:ulo)?|toFraction|toBinary|toOctal|toHex(?:adecimal)?';
const METHOD = new RegExp(`^(?:P\\.\\w+ = )?P\\.(?:${UNUSED}) = function`);
const STATIC = new RegExp(`^ +Decimal\\.(?:${UNUSED}) = \\w+;`, 'gm');
const CALL = new RegExp(
  `(?<!Math|console)\\.(${UNUSED}|sine|cosine|tangent|squareRoot|cubeRoot|toPower|logarithm|natural[EL]\\w+|inverse\\w+)\\(`,
);

/**
 * decimal.js hangs every function on one prototype, where a bundler cannot tell the unused ones. This drops them from
 * the site, and fails the build if the app calls one. The library depends on the whole package.
 */
export function leanDecimal(): Plugin {
  return {
    name: 'plynomer:lean-decimal',
    apply: 'build',
    transform(code, id) {
      if (id.endsWith('/decimal.js/decimal.mjs')) {
        const lean = parseAst(code).body.reduce((text, { start, end }) => {
          const statement = text.slice(start, end);
          return METHOD.test(statement) ? text.slice(0, start) + statement.replace(/./g, ' ') + text.slice(end) : text;
        }, code);
        return { code: lean.replace(STATIC, ''), map: null };
      }
      const call = !id.includes('/node_modules/') && /\.tsx?$/.test(id) && CALL.exec(code);
      return call ? this.error(`Decimal's ${call[1]} is left out of the site by leanDecimal.ts.`) : undefined;
    },
  };
}
