// The upstream builds that the decoders' workers drive, with their licences.
import fs from 'node:fs/promises';
import path from 'node:path';
import { build } from 'esbuild';
import { dist, npmPackage, project, source } from '../paths.mjs';

const BUNDLE = { bundle: true, minify: true, format: 'iife', target: 'es2022', logLevel: 'warning' };

const draco = (name) => npmPackage('three/examples/jsm/libs/draco/gltf', name);
const basis = (name) => npmPackage('three/examples/jsm/libs/basis', name);
const mikktspace = (name) => npmPackage('mikktspace/dist/module', name);

const COPIES = {
  'NOTICE.txt': source('js/decoders/NOTICE.txt'),
  'basis/basis_transcoder.wasm': basis('basis_transcoder.wasm'),
  'basis/LICENSE.txt': project('LICENSE'),
  'basis/LICENSE-zstd.txt': npmPackage('zstddec/LICENSE'),
  'draco/draco_decoder.js': draco('draco_decoder.js'),
  'draco/draco_decoder.wasm': draco('draco_decoder.wasm'),
  'draco/draco_wasm_wrapper.js': draco('draco_wasm_wrapper.js'),
  'draco/LICENSE.txt': project('LICENSE'),
  'lottie/LICENSE.txt': npmPackage('lottie-web/LICENSE.md'),
  'meshopt/LICENSE.txt': npmPackage('meshoptimizer/LICENSE.md'),
  'mikktspace/LICENSE.txt': npmPackage('mikktspace/LICENSE'),
  'mikktspace/mikktspace.wasm': mikktspace('mikktspace_module_bg.wasm'),
};

/** An upstream script with some text replaced. A new version that lacks the text stops the build. */
async function patched(file, replacements) {
  let text = await fs.readFile(file, 'utf8');
  for (const [before, after] of replacements) {
    if (text.split(before).length !== 2) throw new Error(`${file} no longer has exactly one "${before}"`);
    text = text.replace(before, after);
  }
  return text;
}

/** See embind.js. */
async function buildBasisScript() {
  const text = await patched(basis('basis_transcoder.js'), [
    [
      'newFunc(Function,args)(...closureArgs)',
      'closureBindings.invoker(argTypes,isClassMethodFunc,cppInvokerFunc,cppTargetFunc,needsDestructorStack&&runDestructors)',
    ],
    ['newFunc(Function,params)(...args)', 'closureBindings.methodCaller(types,retType,kind,emval_returnValue)'],
  ]);
  await fs.writeFile(dist('decoders/basis/basis_transcoder.js'), `// Changed from upstream: see ../NOTICE.txt.\n${text}`);
}

/** Upstream imports its module as only some bundlers can; the worker hands it the exports instead. */
async function buildMikktspaceBindings() {
  const contents = await patched(mikktspace('mikktspace_module_bg.js'), [
    ["import * as wasm from './mikktspace_module_bg.wasm';", 'const wasm = self.mikktspaceExports;'],
  ]);
  await build({ ...BUNDLE, stdin: { contents }, globalName: 'mikktspace', outfile: dist('decoders/mikktspace/bindings.js') });
}

export async function assemble() {
  for (const [name, from] of Object.entries(COPIES)) {
    await fs.mkdir(path.dirname(dist('decoders', name)), { recursive: true });
    await fs.copyFile(from, dist('decoders', name));
  }
  const reference = npmPackage('meshoptimizer/meshopt_decoder_reference.js');
  await Promise.all([
    build({ ...BUNDLE, entryPoints: [reference], globalName: 'reference', outfile: dist('decoders/meshopt/reference.js') }),
    buildBasisScript(),
    buildMikktspaceBindings(),
  ]);
}
