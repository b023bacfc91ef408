const launchers = new Map<string, string>();

/** Whether the site's own service worker answers this page's requests. */
export function hasServiceWorker(): boolean {
  try {
    return navigator.serviceWorker?.controller?.scriptURL === new URL('sw.js', document.baseURI).href;
  } catch {
    // A sandboxed frame may not so much as look.
    return false;
  }
}

/**
 * A worker that is fetched takes its content security policy from a header, which our service worker adds and a static
 * host does not. One that starts from a blob inherits the page's, but in Firefox its imports miss the service worker.
 */
export function startWorker(scriptUrl: string, name: string): Worker {
  if (hasServiceWorker()) return new Worker(scriptUrl, { type: 'module', name });
  if (!launchers.has(scriptUrl)) {
    const source = `import ${JSON.stringify(new URL(scriptUrl, document.baseURI).href)};`;
    launchers.set(scriptUrl, URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  }
  // The fragment names it in the browser's tools.
  return new Worker(`${launchers.get(scriptUrl)}#${name}`, { type: 'module', name });
}
