// TeaVM makes each class's description and method table empty, and fills them in at start-up. As constants they are smaller,
// cost no time, and let Binaryen call a method directly or drop one that nothing calls.
import binaryen from 'binaryen';
import { infoOf } from './expressions.mjs';
import { lambdaClassSharer } from './lambda-classes.mjs';

/** The field of a description that leads back to its method table. TeaVM reads it only to make an array. */
const TABLE_FIELD = 0;
const TAG_FIELD = 2;

/** The field of a method table that leads to its description. */
const DESCRIPTION_FIELD = 0;

const isDescription = (global) => global.endsWith('@class');
const isTable = (global) => global.endsWith('@vt');
const isArray = (global) => global.startsWith('Array<');

const CONSTANTS = [binaryen.ConstId, binaryen.RefNullId, binaryen.RefFuncId, binaryen.GlobalGetId];
const isConstant = (value) => CONSTANTS.includes(binaryen.getExpressionId(value));
const statementsOf = (body) => (infoOf(body).id === binaryen.BlockId ? infoOf(body).children : [body]);

/**
 * What a statement writes into the fields of globals, through calls too, or null if it does anything else.
 *
 * @returns {{global: string, field: number, value: number}[] | null}
 */
function storesOf(module, statement, args = []) {
  const resolve = (value) => (infoOf(value).id === binaryen.LocalGetId ? args[infoOf(value).index] : value);
  const info = infoOf(statement);
  if (info.id === binaryen.StructSetId) {
    const [target, value] = [infoOf(resolve(info.ref)), resolve(info.value)];
    return target.id === binaryen.GlobalGetId && isConstant(value) ? [{ global: target.name, field: info.index, value }] : null;
  }
  if (info.id !== binaryen.CallId || !info.operands.map(resolve).every(isConstant)) return null;
  const { body } = binaryen.getFunctionInfo(module.getFunction(info.target));
  const stores = body ? statementsOf(body).map((each) => storesOf(module, each, info.operands.map(resolve))) : [null];
  return stores.includes(null) ? null : stores.flat();
}

/** Takes the stores that a block starts with out of it, and gives each global's last value for each field. */
function takeLeadingStores(module, block) {
  const fields = new Map();
  const statements = statementsOf(block);
  let taken = 0;
  for (let stores; (stores = storesOf(module, statements[taken])); taken++) {
    for (const { global, field, value } of stores) fields.set(global, (fields.get(global) ?? new Map()).set(field, value));
  }
  binaryen.Block.setChildren(block, statements.slice(taken));
  return fields;
}

function shareLambdaClasses(module, fields) {
  const shared = lambdaClassSharer(module);
  for (const table of [...fields.keys()].filter(isTable)) {
    const { name, type } = infoOf(fields.get(table).get(DESCRIPTION_FIELD));
    fields.get(table).set(DESCRIPTION_FIELD, module.global.get(shared(name, infoOf(fields.get(name).get(TAG_FIELD)).value), type));
  }
}

function zeroOf(module, type) {
  return type === binaryen.i32 ? module.i32.const(0) : module.ref.null(type);
}

export function makeClassesConstant(module) {
  const { body } = binaryen.getFunctionInfo(module.getStart());
  const fields = takeLeadingStores(module, body);
  if (fields.size === 0 || ![...fields.keys()].every((global) => isDescription(global) || isTable(global))) {
    throw new Error('This version of TeaVM starts a module in another way');
  }
  shareLambdaClasses(module, fields);
  const waiting = new Set(fields.keys());
  const underWay = new Set();

  /** A constant may only name those before it, so each is defined after them. A store that would close a cycle stays a store. */
  function define(global) {
    if (!waiting.delete(global)) return;
    underWay.add(global);
    const { type } = binaryen.getGlobalInfo(module.getGlobal(global));
    const struct = binaryen.getHeapType(type);
    const operands = Array.from({ length: binaryen._BinaryenStructTypeGetNumFields(struct) }, (_, field) => {
      const value = fields.get(global).get(field);
      const isUnread = isDescription(global) && field === TABLE_FIELD && !isArray(global);
      if (value && !isUnread) {
        const { id, name } = infoOf(value);
        if (id === binaryen.GlobalGetId) define(name);
        if (!underWay.has(name)) return module.copyExpression(value);
        binaryen.Block.insertChildAt(body, 0, module.struct.set(field, module.global.get(global, type), module.copyExpression(value)));
      }
      return zeroOf(module, binaryen._BinaryenStructTypeGetFieldType(struct, field));
    });
    module.removeGlobal(global);
    module.addGlobal(global, type, false, module.struct.new(operands, struct));
    underWay.delete(global);
  }

  [...fields.keys()].sort().forEach(define);
}
