const attributeName = (parameter: string): string =>
  `data-${parameter.replace(/[A-Z]/g, (upper) => `-${upper.toLowerCase()}`)}`;
const quoted = (value: string): string => `"${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;

export function snippetOf(appUrl: string, parameters: Record<string, string>): string {
  const attributes = Object.entries(parameters).map(([name, value]) => ` ${attributeName(name)}=${quoted(value)}`);
  return `<script src=${quoted(new URL('embed.js', appUrl).href)}${attributes.join('')} async></script>`;
}
