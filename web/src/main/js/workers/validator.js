// Answers a GLB with the issues that the Khronos validator finds in it.
// @ts-expect-error The package has no declarations.
import { validateBytes } from 'gltf-validator';

const MOST_ISSUES = 500;

/** @param {MessageEvent<Blob>} message */
self.onmessage = async ({ data }) => {
  try {
    const report = await validateBytes(new Uint8Array(await data.arrayBuffer()), { format: 'glb', maxIssues: MOST_ISSUES });
    // An issue of the container has an offset in place of a pointer.
    for (const issue of report.issues.messages) issue.pointer ??= '';
    self.postMessage(report.issues);
  } catch (reason) {
    // A rejection would not reach the page, as this does.
    reportError(reason);
  }
};
