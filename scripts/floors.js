// An ESLint rule: a file of src/ imports only from its own room and from the floors below it.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SRC = fileURLToPath(new URL('../src', import.meta.url));

/**
 * The room that a file is in, and that room's place in the table. `features/*` makes each subfolder a room.
 * @param {string[][]} floors
 * @param {string} file
 */
function locate(floors, file) {
  const [folder = '', subfolder = ''] = relative(SRC, file)
    .split(sep)
    .filter((name) => name !== '..');
  const divided = floors.flat().includes(`${folder}/*`);
  return {
    room: divided ? `${folder}/${subfolder}` : folder,
    depth: floors.findIndex((rooms) => rooms.includes(divided ? `${folder}/*` : folder)),
  };
}

/** @type {import('eslint').Rule.RuleModule} */
export const floorsRule = {
  meta: {
    type: 'problem',
    schema: [{ type: 'array', items: { type: 'array', items: { type: 'string' } } }],
    messages: {
      unlisted: '{{room}} is on no floor: add it to FLOORS in eslint.config.js.',
      notBelow: '{{from}} may not import {{to}}, which is not below it. Move what they share to a lower floor.',
    },
  },
  create(context) {
    const [floors] = context.options;
    const from = locate(floors, context.filename);
    return {
      Program(node) {
        if (from.depth < 0) context.report({ node, messageId: 'unlisted', data: { room: from.room } });
      },
      Literal(node) {
        // Static and dynamic imports, re-exports and `import('…')` types all name their file in `source`.
        const path = 'source' in node.parent && node.parent.source === node ? String(node.value) : '';
        if (!path.startsWith('.')) return;
        const to = locate(floors, resolve(dirname(context.filename), path));
        if (to.room === from.room || to.depth > from.depth) return;
        context.report({ node, messageId: 'notBelow', data: { from: from.room, to: to.room } });
      },
    };
  },
};
