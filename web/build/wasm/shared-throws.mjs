// TeaVM follows each check of a null or a cast with its own throw. Here every check stays, and those of one kind in one function
// branch to one throw. Checks inside a `try` are left alone, since their exception must be thrown there.
import binaryen from 'binaryen';
import { expressionsIn, functionsOf, infoOf } from './expressions.mjs';

const SUPPORT = 'org.teavm.backend.wasm.runtime.WasmGCSupport';

/** `carried` is what the branch of a failed check takes with it. */
const KINDS = [
  { exception: `${SUPPORT}::npe`, passed: binaryen.BrOnNonNull, failed: binaryen.BrOnNull, carried: binaryen.none },
  { exception: `${SUPPORT}::cce`, passed: binaryen.BrOnCast, failed: binaryen.BrOnCastFail, carried: binaryen.anyref },
];

const undropped = (statement) => (infoOf(statement).id === binaryen.DropId ? infoOf(statement).value : statement);

/** A check is a block that is left with the reference if that passes, and otherwise throws. */
function isCheck(block, kind) {
  if (block.id !== binaryen.BlockId || block.children.length < 2) return false;
  const [branch, failure] = block.children.slice(-2).map(undropped).map(infoOf);
  return branch.id === binaryen.BrOnId && branch.op === kind.passed && branch.name === block.name
    && failure.id === binaryen.ThrowId && infoOf(failure.operands[0]).target === kind.exception;
}

/** Turns a check round, so that it branches if it fails. Gives the throw that it took out. */
function branchOut(check, kind) {
  const statements = binaryen.Block.getChildren(check);
  const failure = statements.pop();
  const branch = undropped(statements.pop());
  binaryen.BrOn.setOp(branch, kind.failed);
  binaryen.BrOn.setName(branch, kind.exception);
  binaryen.Expression.finalize(branch);
  binaryen.Block.setChildren(check, [...statements, branch]);
  return failure;
}

function shareThrow(module, func, kind) {
  const { body, results } = binaryen.getFunctionInfo(func);
  const checks = body ? [...expressionsIn(body)].filter((each) => isCheck(infoOf(each), kind)) : [];
  if (checks.length < 2) return;
  const [failure] = checks.map((check) => branchOut(check, kind));
  const returning = results === binaryen.none ? [body, module.return()] : [module.return(body)];
  const work = module.block(kind.exception, returning, kind.carried);
  binaryen.Function.setBody(func, module.block(null, [kind.carried === binaryen.none ? work : module.drop(work), failure], results));
}

export function shareThrows(module) {
  for (const kind of KINDS) functionsOf(module).forEach((func) => shareThrow(module, func, kind));
}
