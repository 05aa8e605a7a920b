// Where the engine and the parts are: beside this module, where a bundler has put them, or in the folder that the page names.
import { bundledUrls, OWN_URL } from 'vitrine:parts';

const SETTING = 'vitrine-folder';

/** @type {{ folder: string, moved: Record<string, string> } | undefined} */
let found;

function find() {
  const named = document.querySelector(`meta[name="${SETTING}"]`)?.getAttribute('content');
  if (named) return { folder: new URL(named.replace(/\/?$/, '/'), document.baseURI).href, moved: {} };
  const folder = new URL('.', OWN_URL || document.baseURI).href;
  try {
    return { folder, moved: Object.fromEntries(Object.entries(bundledUrls()).map(([name, url]) => [folder + name, url])) };
  } catch {
    // A bundle that is no module does not know its own address.
    return { folder, moved: {} };
  }
}

/** The folder of the files, and the new URL of each that a bundler has moved out of it. */
export const whereabouts = () => (found ??= find());

/** @param {string} file */
export function locate(file) {
  const { folder, moved } = whereabouts();
  return moved[folder + file] ?? folder + file;
}

/**
 * The one error of a file that cannot be had. It has the members of an effect's error too, since setEffect() passes it on.
 *
 * @param {string} file
 */
export function unavailable(file) {
  const message =
    `Vitrine's ${file} could not be loaded from ${locate(file)}. Check the connection, that Vitrine's files are all there, and that ` +
    "the page's Content-Security-Policy allows their scripts, workers and WebAssembly. If a bundler has left them behind, " +
    `serve the package's dist folder and name it in <meta name="${SETTING}" content="…">.`;
  const code = file.startsWith('decoders/') ? 'decoder-unavailable' : 'engine-unavailable';
  return Object.assign(new Error(message), { code, line: 0, column: 0, sourceLine: '', library: null });
}
