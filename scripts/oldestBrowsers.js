// The build lowers syntax for the browsers in docs/browsers.md, but it cannot add what they lack.
// TypeScript's `lib` keeps out what came after ES2023; this rule keeps out the rest.

/** Methods of any object. */
const METHODS = new Set(
  'toSorted toReversed toSpliced checkVisibility showPopover togglePopover startViewTransition requestSubmit'.split(
    ' ',
  ),
);
const MEMBERS = new Set(
  'AbortSignal.timeout AbortSignal.any URL.canParse URL.parse Response.json ReadableStream.from'.split(' '),
);
const GLOBALS = new Set(
  'requestIdleCallback scheduler CompressionStream DecompressionStream OffscreenCanvas navigation'.split(' '),
);
const LOOKBEHIND = /\(\?<[=!]/;

/** @type {import('eslint').Rule.RuleModule} */
export const oldestBrowsersRule = {
  meta: {
    schema: [{ type: 'object', properties: { lookbehindIn: { type: 'string' } } }],
    messages: { missing: 'Safari 15.4, Chrome 109 or Firefox 115 has no {{name}}. See docs/browsers.md.' },
  },
  create(context) {
    const folder = context.options[0]?.lookbehindIn;
    const mayLookBehind = folder && context.filename.replaceAll('\\', '/').includes(folder);
    /** @type {(node: import('eslint').JSSyntaxElement, name: string) => void} */
    const report = (node, name) => context.report({ node, messageId: 'missing', data: { name } });
    /** @type {(node: import('eslint').JSSyntaxElement, text: string) => void} */
    const checkPattern = (node, text) => {
      if (!mayLookBehind && LOOKBEHIND.test(text)) report(node, 'lookbehind');
    };
    return {
      Literal: (node) => checkPattern(node, node.raw ?? ''),
      TemplateElement: (node) => checkPattern(node, node.value.raw),
      // `method?.()` asks whether it is there.
      CallExpression({ callee, optional, arguments: given }) {
        if (optional || callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier') return;
        const { name } = callee.property;
        const member = callee.object.type === 'Identifier' ? `${callee.object.name}.${name}` : '';
        if (METHODS.has(name) || (name === 'with' && given.length === 2)) report(callee.property, `${name}()`);
        else if (MEMBERS.has(member)) report(callee, `${member}()`);
      },
      Program(program) {
        const { through, variables } = context.sourceCode.getScope(program);
        for (const { identifier } of [...through, ...variables.flatMap(({ references }) => references)]) {
          if (identifier.type === 'Identifier' && GLOBALS.has(identifier.name)) report(identifier, identifier.name);
        }
      },
    };
  },
};
