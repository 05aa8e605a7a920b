/** @typedef {[path: string, file: File]} DroppedEntry */

/** Folders that tools keep for themselves: huge, and never part of a model. */
const SKIPPED_FOLDERS = new Set(['.git', '__MACOSX']);

/**
 * Every file of a drop with its path, folders walked to the bottom. Call it from the `drop` listener itself: the
 * browser empties the transfer as soon as that returns.
 *
 * @param {DataTransfer} dataTransfer
 * @returns {Promise<DroppedEntry[]>}
 */
export function droppedEntries(dataTransfer) {
  const items = [...dataTransfer.items].filter((item) => item.kind === 'file');
  return flatten(
    items.map((item) => {
      const entry = item.webkitGetAsEntry();
      if (entry?.isDirectory) return walk(entry, '');
      const file = item.getAsFile();
      return file ? [[file.name, file]] : [];
    }),
  );
}

/**
 * What cannot be read, such as a broken link, is left out: if the model needs it, it is reported as missing.
 *
 * @param {FileSystemEntry} entry
 * @param {string} folder
 * @returns {Promise<DroppedEntry[]>}
 */
async function walk(entry, folder) {
  const path = folder + entry.name;
  if (entry.isFile) {
    return new Promise((resolve) => {
      /** @type {FileSystemFileEntry} */ (entry).file((file) => resolve([[path, file]]), () => resolve([]));
    });
  }
  if (SKIPPED_FOLDERS.has(entry.name)) return [];
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const walks = [];
  // A reader hands over a hundred entries at a time, and then an empty batch.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve) => reader.readEntries(resolve, () => resolve([])));
    if (batch.length === 0) return flatten(walks);
    walks.push(...batch.map((child) => walk(child, `${path}/`)));
  }
}

/** @param {(DroppedEntry[] | Promise<DroppedEntry[]>)[]} lists */
async function flatten(lists) {
  return (await Promise.all(lists)).flat();
}
