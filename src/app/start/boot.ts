/**
 * `boot.js` runs before the first paint. The HTML holds the default result, which is not what a link asks for, so for a
 * link it stays hidden until the app takes over.
 */
const query = new URLSearchParams(location.search);
const { dataset } = document.documentElement;
dataset.theme = query.get('theme') ?? 'auto';
if (location.search) dataset.waiting = query.get('embed') === '1' ? 'embed' : 'link';

export {};
