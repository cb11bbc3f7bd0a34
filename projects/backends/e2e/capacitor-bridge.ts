import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const BRIDGE = createRequire(import.meta.url).resolve(
  '@capacitor/android/capacitor/src/main/assets/native-bridge.js',
);

/** What `setRequestBody` of CapacitorHttpUrlConnection.java writes. */
function bodyOf({ data, dataType }, headers) {
  const type = headers.get('content-type');
  if (data == null || !type) return undefined;
  if (dataType === 'file' && !type.includes('application/json')) return Buffer.from(data, 'base64');
  if (dataType !== 'formData') return typeof data === 'string' ? data : JSON.stringify(data);
  const form = new FormData();
  for (const { key, value, type, fileName, contentType } of data) {
    if (type === 'string') form.append(key, value);
    else form.append(key, new Blob([Buffer.from(value, 'base64')], { type: contentType }), fileName);
  }
  headers.delete('content-type');
  return form;
}

async function nativeRequest(options) {
  const { url, method } = options;
  if (new URL(url).hostname !== '127.0.0.1') throw new Error(`${url} is not on loopback.`);
  const headers = new Headers();
  // HttpURLConnection keeps the last of two headers that differ in case.
  for (const [name, value] of Object.entries(options.headers)) headers.set(name, value);
  const body = bodyOf(options, headers);
  const response = await fetch(url, { method, headers, body });
  const isJson = response.headers.get('content-type')?.includes('application/json');
  const data = await (isJson ? response.json() : response.text());
  return { url, status: response.status, headers: Object.fromEntries(response.headers), data };
}

/** Runs in the page, before the bridge: what Android's web view puts there. */
function nativeSide({ http, plugins }) {
  window.WEBVIEW_SERVER_URL = location.origin;
  window.CapacitorHttpAndroidInterface = { isEnabled: () => http };
  const PluginHeaders = Object.entries(plugins).map(([name, methods]) => ({
    name,
    methods: methods.map((name) => ({ name, rtype: name === 'addListener' ? 'callback' : 'promise' })),
  }));
  window.Capacitor = { PluginHeaders, Plugins: {} };
  window.androidBridge = {
    postMessage: async (message) => {
      const call = JSON.parse(message);
      const result = await window.callNative(call);
      if (result) window.Capacitor.fromNative({ ...call, success: !result.error, ...result });
    },
  };
}

/** Runs in the page, after the bridge. An app's server is never on the web view's own origin. */
function moveApi(origin) {
  const moved = (url) => (/^\/(api\/|graphql)/.test(url) ? origin + url : url);
  const { fetch, XMLHttpRequest: Bridged } = window;
  window.fetch = (url, options) => fetch(moved(url), options);
  window.XMLHttpRequest = function () {
    const xhr = new Bridged();
    const { open } = xhr;
    return Object.assign(xhr, { open: (method, url) => open.call(xhr, method, moved(url)) });
  };
}

/**
 * Puts the real `native-bridge.js` of `@capacitor/android` into a page, over a stand-in for the native side. With
 * `api`, CapacitorHttp is on and the app's server is at that origin. `plugins` answers calls with `{ data }`,
 * `{ error }` or nothing. Gives the native HTTP requests, as they come.
 */
export async function useCapacitor(page, { api = undefined, plugins = {} }) {
  const requests = [];
  await page.exposeFunction('callNative', async ({ pluginId, methodName, options }) => {
    if (pluginId !== 'CapacitorHttp') return plugins[pluginId]?.[methodName]?.(options);
    requests.push(options);
    return nativeRequest(options).then(
      (data) => ({ data }),
      ({ message, cause }) => ({ error: { message: `${message} ${cause}` } }),
    );
  });
  const methods = Object.entries(plugins).map(([name, plugin]) => [name, Object.keys(plugin)]);
  const settings = JSON.stringify({ http: !!api, plugins: Object.fromEntries(methods) });
  const scripts = [
    `(${nativeSide})(${settings})`,
    readFileSync(BRIDGE, 'utf8'),
    api && `(${moveApi})('${api}')`,
  ];
  await page.addInitScript(scripts.filter(Boolean).join(';\n'));
  return requests;
}
