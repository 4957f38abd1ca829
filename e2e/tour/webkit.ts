import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../support/site.ts';

/** WebKitGTK through WebDriver, on a display of its own. */
export async function startWebKit({ browser, driver, xvfb }, timeout, folder) {
  const { origin, close: freePort } = await listen();
  freePort();
  const child = spawn(xvfb, ['-a', driver, '--host=127.0.0.1', `--port=${new URL(origin).port}`], {
    // Its own process group, so that the display, the driver and the browser end together.
    detached: true,
    stdio: 'ignore',
    env: {
      ...process.env,
      NO_AT_BRIDGE: '1',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      GDK_BACKEND: 'x11',
      no_proxy: '127.0.0.1',
      XDG_CACHE_HOME: folder,
      XDG_DATA_HOME: folder,
    },
  });
  const exited = once(child, 'exit');
  const kill = () => void (child.exitCode === null && child.signalCode === null && process.kill(-child.pid));
  process.once('exit', kill);

  async function close() {
    process.off('exit', kill);
    kill();
    await exited;
  }

  async function send(path, body, signal = AbortSignal.timeout(timeout)) {
    const response = await fetch(origin + path, { method: body ? 'POST' : 'GET', body: JSON.stringify(body), signal });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error} ${value.message}`);
    return value;
  }

  async function startSession() {
    const signal = AbortSignal.timeout(timeout);
    while (!(await send('/status', undefined, signal).catch(() => false))) await sleep(200, undefined, { signal });
    const alwaysMatch = { 'webkitgtk:browserOptions': { binary: browser, args: ['--automation'] } };
    const { sessionId } = await send('/session', { capabilities: { alwaysMatch } }, signal);
    return `/session/${sessionId}`;
  }

  const session = await startSession().catch(async (error) => {
    await close();
    throw error;
  });
  const find = (value) => send(`${session}/element`, { using: 'css selector', value });
  const act = async (selector, action, body) =>
    send(`${session}/element/${Object.values(await find(selector))[0]}/${action}`, body);
  const type = (selector, text) => act(selector, 'value', { text });
  return {
    open: (url) => send(`${session}/url`, { url }),
    evaluate: (action, ...args) =>
      send(`${session}/execute/sync`, { script: `return (${action})(...arguments)`, args }),
    type,
    click: (selector) => act(selector, 'click', {}),
    upload: type,
    enterFrame: async () => send(`${session}/frame`, { id: await find('iframe') }),
    leaveFrame: () => send(`${session}/frame`, { id: null }),
    close,
  };
}
