// TeaVM checks an index with two comparisons, `i < 0` and `i < length`. One unsigned comparison says the same.
import binaryen from 'binaryen';
import { expressionsIn, functionsOf, infoOf } from './expressions.mjs';

/** The comparison of `br_if (local < right)`, or null for any other statement. */
function lessThanIn(statement) {
  const { id, condition, value } = infoOf(statement);
  const test = id === binaryen.BreakId && condition && !value ? infoOf(condition) : {};
  if (test.id !== binaryen.BinaryId || test.op !== binaryen.LtSInt32 || infoOf(test.left).id !== binaryen.LocalGetId) return null;
  return { expression: condition, local: infoOf(test.left).index, right: infoOf(test.right) };
}

/** A check is a block that a negative index leaves at once. One that is below the length branches past the throw that follows. */
function simplify(block) {
  const { id, name, children } = infoOf(block);
  if (id !== binaryen.BlockId || children.length !== 2 || infoOf(children[0]).name !== name) return;
  const [low, high] = children.map(lessThanIn);
  const isCheck = low && high && low.local === high.local && low.right.id === binaryen.ConstId && low.right.value === 0
    && high.right.id === binaryen.ArrayLenId && infoOf(high.right.ref).id === binaryen.LocalGetId;
  if (isCheck) {
    binaryen.Binary.setOp(high.expression, binaryen.LtUInt32);
    binaryen.Block.setChildren(block, children.slice(1));
  }
}

export function checkBoundsUnsigned(module) {
  for (const func of functionsOf(module)) {
    const { body } = binaryen.getFunctionInfo(func);
    if (body) [...expressionsIn(body)].forEach(simplify);
  }
}
