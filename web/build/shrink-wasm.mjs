// Binaryen over TeaVM's module. Told that it sees the whole program, it also drops the fields and methods that nothing reads.
import binaryen from 'binaryen';

const { Features } = binaryen;
const FEATURES =
  Features.GC | Features.ReferenceTypes | Features.ExceptionHandling | Features.BulkMemory | Features.BulkMemoryOpt |
  Features.NontrappingFPToInt | Features.SignExt | Features.Multivalue | Features.MutableGlobals;
const EXCEPTION_TAG = 'teavm.javaException';
const WRAPPER_MAKER = 'teavm.jso.createWrapper';
const ROUNDS = 3;

/** TeaVM hands these to JavaScript as references. Binaryen would take them for dead, so they are exported while it works. */
function calledFromJavaScript(module) {
  const functions = Array.from({ length: module.getNumFunctions() }, (_, i) => binaryen.getFunctionInfo(module.getFunctionByIndex(i)));
  return functions
    .filter((each) => !each.module && [each.params, each.results].flatMap(binaryen.expandType).every((type) => type === binaryen.externref))
    .filter((each) => each.params !== binaryen.none || each.results !== binaryen.none)
    .map((each) => each.name);
}

function takeExport(module, name) {
  const { value } = binaryen.getExportInfo(module.getExport(name));
  module.removeExport(name);
  return value;
}

export function shrinkWasm(bytes, { keepNames = false } = {}) {
  const module = binaryen.readBinary(bytes, FEATURES);
  module.setFeatures(FEATURES);
  const callbacks = calledFromJavaScript(module);
  callbacks.forEach((name) => module.addFunctionExport(name, `callback ${name}`));

  // A type that crosses the boundary may not change. JavaScript never looks inside one, so they cross as opaque references.
  // A wrapper alone keeps its type, since it comes back through an import, where Binaryen does not see what it is.
  const tag = takeExport(module, EXCEPTION_TAG);
  const wrapperMaker = takeExport(module, WRAPPER_MAKER);
  module.runPasses(['enclose-world']);
  module.addFunctionExport(wrapperMaker, WRAPPER_MAKER);

  binaryen.setOptimizeLevel(2);
  binaryen.setShrinkLevel(2);
  binaryen.setClosedWorld(true);
  binaryen.setDebugInfo(keepNames);
  for (let round = 0; round < ROUNDS; round++) module.optimize();
  // By name, functions of one class are neighbours, which compresses better.
  module.runPasses(['type-merging', 'minimize-rec-groups', 'reorder-types', 'reorder-functions-by-name']);

  callbacks.forEach((name) => module.removeExport(`callback ${name}`));
  module.addTagExport(tag, EXCEPTION_TAG);
  if (!module.validate()) throw new Error('Binaryen made an invalid module');
  return module.emitBinary();
}
