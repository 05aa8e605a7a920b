// TeaVM follows each null check with its own `throw new NullPointerException()`. Here every check stays, and those of one
// function branch to one such throw. Checks inside a `try` are left alone, since their exception must be thrown there.
import binaryen from 'binaryen';
import { expressionsIn, functionsOf, infoOf } from './expressions.mjs';

const NEW_EXCEPTION = 'org.teavm.backend.wasm.runtime.WasmGCSupport::npe';
const LABEL = 'found null';

/** A check is a block that is left with the reference if it is not null, and otherwise throws. */
function isNullCheck(block) {
  if (block.id !== binaryen.BlockId || block.children.length < 2) return false;
  const [branch, failure] = block.children.slice(-2).map(infoOf);
  return branch.id === binaryen.BrOnId && branch.op === binaryen.BrOnNonNull && branch.name === block.name
    && failure.id === binaryen.ThrowId && infoOf(failure.operands[0]).target === NEW_EXCEPTION;
}

/** Gives the throw that it took out. */
function branchOut(check) {
  const statements = binaryen.Block.getChildren(check);
  const failure = statements.pop();
  const branch = binaryen.BrOn(statements.at(-1));
  branch.op = binaryen.BrOnNull;
  branch.name = LABEL;
  branch.finalize();
  binaryen.Block.setChildren(check, statements);
  return failure;
}

export function shareNullThrows(module) {
  for (const func of functionsOf(module)) {
    const { body, results } = binaryen.getFunctionInfo(func);
    const checks = body ? [...expressionsIn(body)].filter((each) => isNullCheck(infoOf(each))) : [];
    if (checks.length < 2) continue;
    const [failure] = checks.map(branchOut);
    const returning = results === binaryen.none ? [body, module.return()] : [module.return(body)];
    binaryen.Function.setBody(func, module.block(null, [module.block(LABEL, returning, binaryen.none), failure], results));
  }
}
