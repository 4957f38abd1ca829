import { expect, it } from 'vitest';
import { blankOut } from './blankOut.ts';

it('keeps the shape of a result, but none of its words, figures or marks', () => {
  const result =
    '<section class="card"><p data-gross="1434.04">D2 <!-- -->1 434 €</p><svg><path d="M1 2"></path></svg>';
  expect(blankOut(`${result}</section><section><b hidden="">9</b></section>`, 'Wait')).toBe(
    '<section class="card" inert><p class="frame-status">Wait</p>' +
      '<p><span aria-hidden="true" data-blank="D0 0 000 €"></span></p><svg></svg></section><section inert></section>',
  );
});

it('keeps the form, without its dates, its echo and what is folded', () => {
  const form = '<h1>It&#x27;s gas</h1><input name="from" value="1. 5. 2026"/><input type="radio" value="1"/>';
  expect(blankOut(`${form}<p>21 kWh</p><details><summary>More</summary><p>7</p></details>`, '')).toBe(
    '<h1>It&#x27;s gas</h1><input name="from"/><input type="radio" value="1"/>' +
      '<p><span aria-hidden="true" data-blank="00 kWh"></span></p><details><summary>More</summary></details>',
  );
});
