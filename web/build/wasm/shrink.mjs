// Binaryen over TeaVM's module. Told that it sees the whole program, it also drops the fields and methods that nothing reads.
import binaryen from 'binaryen';
import { makeClassesConstant } from './constant-classes.mjs';
import { initializeClassesEagerly } from './eager-classes.mjs';
import { orderedForGzip } from './gzip-order.mjs';
import { withLiteralTable } from './literal-table.mjs';
import { withOpaqueBoundary } from './opaque-boundary.mjs';
import { shareThrows } from './shared-throws.mjs';
import { checkBoundsUnsigned } from './unsigned-bounds.mjs';

const { Features } = binaryen;
const FEATURES =
  Features.GC | Features.ReferenceTypes | Features.ExceptionHandling | Features.BulkMemory | Features.BulkMemoryOpt |
  Features.NontrappingFPToInt | Features.SignExt | Features.Multivalue | Features.MutableGlobals;

/** TeaVM's runtime calls these only for threads, and for modules that are linked to this one. */
const UNUSED_EXPORTS = ['teavm.realloc', 'teavm_processQueue', 'teavm_stopped'];

export function shrinkWasm(bytes, { keepNames = false } = {}) {
  const module = binaryen.readBinary(bytes, FEATURES);
  module.setFeatures(FEATURES);
  UNUSED_EXPORTS.forEach((name) => module.removeExport(name));
  makeClassesConstant(module);
  initializeClassesEagerly(module);
  checkBoundsUnsigned(module);
  withOpaqueBoundary(module, () => {
    binaryen.setOptimizeLevel(2);
    binaryen.setShrinkLevel(2);
    binaryen.setClosedWorld(true);
    // Java's checks are no traps, so they stay. What goes is the casts that TeaVM adds to get at a method table.
    binaryen.setTrapsNeverHappen(true);
    binaryen.setDebugInfo(keepNames);
    module.optimize();
    module.runPasses(['gufa']);
    module.optimize();
    module.runPasses(['unsubtyping', 'type-merging', 'gufa']);
    module.optimize();
    // After inlining, which leaves fewer functions with more checks each.
    shareThrows(module);
    module.optimize();
    module.runPasses(['type-merging', 'minimize-rec-groups', 'reorder-types']);
  });
  // The callbacks are exports no more, and a closed world would take them for dead.
  binaryen.setClosedWorld(false);
  const tabled = withLiteralTable(module);
  const result = keepNames ? tabled : orderedForGzip(tabled);
  if (!result.validate()) throw new Error('Binaryen made an invalid module');
  binaryen.setGenerateStackIR(true);
  binaryen.setOptimizeStackIR(true);
  return result.emitBinary();
}
