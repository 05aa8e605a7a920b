/**
 * Whether to try the WebAssembly build. WebKit gets the JavaScript build: its page process crashes now and then in WebAssembly GC code,
 * and a crash cannot be caught and fallen back from.
 *
 * That is Safari, every browser and web view on iOS, and WebKitGTK. An app may give its web view any vendor and user agent,
 * so the script engine is asked as well: only JavaScriptCore gives an error a `line`.
 */
export function trustsWasm() {
  return navigator.vendor !== 'Apple Computer, Inc.' && !Object.hasOwn(new Error(), 'line');
}
