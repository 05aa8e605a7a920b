// Binaryen may not change a type that crosses to JavaScript, nor any type that such a one refers to, which is nearly all of them.
// JavaScript never looks inside a Java object, so here they all cross as opaque references.
import binaryen from 'binaryen';
import { functionsOf } from './expressions.mjs';

const EXCEPTION_TAG = 'teavm.javaException';

/** The browser's own string functions check the type of the arrays that they are given. */
const TYPED_IMPORTS = 'wasm:js-string';

const typesOf = ({ params, results }) => [params, results].flatMap(binaryen.expandType);

const isJavaObject = (type) => ![binaryen.none, binaryen.i32, binaryen.i64, binaryen.f32, binaryen.f64].includes(type)
  && !binaryen._BinaryenHeapTypeIsBasic(binaryen.getHeapType(type));

const opaque = (type) => (isJavaObject(type) ? binaryen.anyref : type);

/** Puts a function in the import's place, which calls it with opaque references. */
function encloseImport(module, { name, module: from, base, params, results }) {
  const paramTypes = binaryen.expandType(params);
  module.removeFunction(name);
  module.addFunctionImport(`opaque ${name}`, from, base, binaryen.createType(paramTypes.map(opaque)), opaque(results));
  const call = module.call(`opaque ${name}`, paramTypes.map((type, i) => module.local.get(i, type)), opaque(results));
  module.addFunction(name, params, results, [], isJavaObject(results) ? module.ref.cast(call, results) : call);
}

/** TeaVM hands these to JavaScript as references, and Binaryen would take them for dead. */
function isCallback(func) {
  const types = typesOf(func);
  return !func.module && types.length > 0 && types.every((type) => type === binaryen.externref);
}

/** Runs `optimize` while Binaryen sees every way into the module, and no Java type on any of them. */
export function withOpaqueBoundary(module, optimize) {
  const functions = functionsOf(module).map(binaryen.getFunctionInfo);
  const callbacks = functions.filter(isCallback).map(({ name }) => name);
  callbacks.forEach((name) => module.addFunctionExport(name, `callback ${name}`));
  const { value: tag } = binaryen.getExportInfo(module.getExport(EXCEPTION_TAG));
  module.removeExport(EXCEPTION_TAG);
  functions
    .filter((each) => each.module && each.module !== TYPED_IMPORTS && typesOf(each).some(isJavaObject))
    .forEach((each) => encloseImport(module, each));
  module.runPasses(['enclose-world']);

  optimize();

  callbacks.forEach((name) => module.removeExport(`callback ${name}`));
  module.addTagExport(tag, EXCEPTION_TAG);
}
