import binaryen from 'binaryen';

/** Binaryen's wrapper cannot describe these. */
const BARE = [binaryen.RefNullId, binaryen.NopId, binaryen.UnreachableId, binaryen.PopId, binaryen._BinaryenTryTableId()];

const OPERANDS = ['children', 'operands', 'values', 'body', 'condition', 'ifTrue', 'ifFalse', 'left', 'right', 'ref'];

export function infoOf(expression) {
  const id = binaryen.getExpressionId(expression);
  return BARE.includes(id) ? { id } : binaryen.getExpressionInfo(expression);
}

/** The expressions right inside one, as far as Java's common ones go. Nothing is given of a `try`. */
function childrenOf(info) {
  if (info.id === binaryen.TryId) return [];
  const isArrayAccess = info.id === binaryen.ArrayGetId || info.id === binaryen.ArraySetId;
  return [
    ...OPERANDS.flatMap((key) => info[key]),
    info.id !== binaryen.ConstId && info.value,
    info.id === binaryen.CallRefId && info.target,
    isArrayAccess && info.index,
  ].filter(Boolean);
}

/** Each expression within one, innermost first. */
export function* expressionsIn(expression) {
  for (const child of childrenOf(infoOf(expression))) yield* expressionsIn(child);
  yield expression;
}

export const functionsOf = (module) => Array.from({ length: module.getNumFunctions() }, (_, i) => module.getFunctionByIndex(i));
