/** The headers that a host should send with the site. `serve` sends them, and `export` writes them down. */

/** The app needs no inline script or style, no `eval` and no other origin. Any page may embed it. */
export const SECURITY_HEADERS = {
  'Content-Security-Policy': "default-src 'self'; object-src 'none'; base-uri 'none'",
  'X-Content-Type-Options': 'nosniff',
  // A link holds the visitor's figures, which the requests for the app's own files need not carry into a log.
  'Referrer-Policy': 'strict-origin',
};

/** A file in `assets/` has its content's hash in its name, so it never changes. */
export function cacheControlOf(path: string): string {
  return path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache';
}

/**
 * The file `_headers`, for a site with these names in its folder. Hosts join the values of all rules that match a path,
 * so no two rules for one path set `Cache-Control`.
 */
export function headersFile(names: readonly string[]): string {
  const paths = ['/', ...names.map((name) => (name === 'assets' ? '/assets/*' : `/${name}`))];
  return [
    '/*',
    ...Object.entries(SECURITY_HEADERS).map(([name, value]) => `  ${name}: ${value}`),
    ...paths.flatMap((path) => [path, `  Cache-Control: ${cacheControlOf(path)}`]),
  ].join('\n');
}
