// Answers a model file with the issues that the Khronos validator finds in it. On the way it asks the page for each file
// that the model names, with { uri }, and gets { uri, file } or { uri, failure }.
// @ts-expect-error The package has no declarations.
import { validateBytes } from 'gltf-validator';

const MOST_ISSUES = 500;

/** @typedef {{ uri?: string, file?: Blob, failure?: string }} Delivery */
/** @typedef {{ code: string, pointer?: string }} Issue */

/** @type {Map<string, ((delivery: Delivery) => void)[]>} */
const awaited = new Map();

/** @param {Blob} file */
const bytesOf = async (file) => new Uint8Array(await file.arrayBuffer());

/** @param {string} uri */
async function externalResourceFunction(uri) {
  /** @type {Delivery} */
  const { file, failure } = await new Promise((resolve) => {
    awaited.set(uri, [...(awaited.get(uri) ?? []), resolve]);
    self.postMessage({ uri });
  });
  return file ? bytesOf(file) : Promise.reject(failure);
}

/**
 * The validator does not know KHR_gaussian_splatting, and says so in a note. It then takes that extension's attributes for errors.
 *
 * @param {Issue} issue
 */
const isSplatAttribute = ({ code, pointer = '' }) =>
  code === 'MESH_PRIMITIVE_INVALID_ATTRIBUTE' && /\/KHR_gaussian_splatting:(ROTATION|SCALE|OPACITY|SH_DEGREE_\d_COEF_\d)$/.test(pointer);

/** @param {Blob} model */
async function validate(model) {
  const format = (await model.slice(0, 4).text()) === 'glTF' ? 'glb' : 'gltf';
  const { issues } = await validateBytes(await bytesOf(model), { format, externalResourceFunction, maxIssues: MOST_ISSUES });
  const falseAlarms = issues.messages.filter(isSplatAttribute);
  issues.messages = issues.messages.filter((/** @type {Issue} */ issue) => !falseAlarms.includes(issue));
  issues.numErrors -= falseAlarms.length;
  // An issue of the container has an offset in place of a pointer.
  for (const issue of issues.messages) issue.pointer ??= issue.offset === undefined ? '' : `byte ${issue.offset}`;
  self.postMessage({ uri: null, ...issues });
}

/** @param {MessageEvent<Delivery>} message */
self.onmessage = ({ data }) => {
  if (data.uri !== undefined) awaited.get(data.uri)?.shift()?.(data);
  // A rejection would not reach the page, as an error does.
  else if (data.file) validate(data.file).catch(reportError);
};
