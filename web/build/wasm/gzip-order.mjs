// Puts a module's functions and globals in an order that gzip does well with.
import binaryen from 'binaryen';
import { expressionsIn, functionsOf, infoOf } from './expressions.mjs';

const ONE_BYTE_INDICES = 128;
const GENERATED = /@isSupertypes|::<init>|::equals|::hashCode|::<clinit>|\$exported\$/;

const leb128 = (number) => (number < 128 ? [number] : [(number & 127) | 128, ...leb128(number >> 7)]);
const sized = (bytes) => [...leb128(bytes.length), ...bytes];
const text = (name) => sized([...Buffer.from(name)]);

/** The custom section that gives the functions these names, in the order of their indices. */
function nameSection(names) {
  const functionNames = [...leb128(names.length), ...names.flatMap((name, index) => [...leb128(index), ...text(name)])];
  return Buffer.from([0, ...sized([...text('name'), 1, ...sized(functionNames)])]);
}

/**
 * A nameless copy with the most called functions first, then each kind of generated one, then the others class by class.
 * Binaryen sorts only by name, so each is named after its place.
 */
function withLikeFunctionsTogether(module) {
  module.runPasses(['reorder-functions']);
  const functions = functionsOf(module).map(binaryen.getFunctionInfo);
  const places = [...functions.filter((each) => each.module), ...functions.filter((each) => !each.module)]
    .map(({ name }, index) => (index < ONE_BYTE_INDICES ? `! ${name}` : `${name.match(GENERATED) ?? '~'} ${name}`));
  const ordered = binaryen.readBinary(Buffer.concat([module.emitBinary(), nameSection(places)]), module.getFeatures());
  ordered.setFeatures(module.getFeatures());
  ordered.runPasses(['reorder-functions-by-name']);
  return ordered;
}

const globalsUsedIn = (expression) => [...expressionsIn(expression)].map(infoOf)
  .filter(({ id }) => id === binaryen.GlobalGetId || id === binaryen.GlobalSetId).map(({ name }) => name);

/** Neighbours in the code then have like indices. Method tables come first, then static fields, then string literals. */
function orderGlobalsByFirstUse(module) {
  const all = Array.from({ length: module.getNumGlobals() }, (_, i) => binaryen.getGlobalInfo(module.getGlobalByIndex(i)));
  const waiting = new Map(all.filter((each) => !each.module).map((each) => [each.name, each]));
  const used = functionsOf(module).map(binaryen.getFunctionInfo).flatMap(({ body }) => (body ? globalsUsedIn(body) : []));
  const isTable = (name) => waiting.get(name)?.mutable === false && infoOf(waiting.get(name).init).operands?.length > 0;

  function moveToEnd(name) {
    const global = waiting.get(name);
    if (!waiting.delete(name)) return;
    globalsUsedIn(global.init).forEach(moveToEnd);
    module.removeGlobal(name);
    module.addGlobal(name, global.type, global.mutable, global.init);
  }
  [...used.filter(isTable), ...used.filter((name) => waiting.get(name)?.mutable), ...used, ...waiting.keys()].forEach(moveToEnd);
}

export function orderedForGzip(module) {
  const ordered = withLikeFunctionsTogether(module);
  orderGlobalsByFirstUse(ordered);
  return ordered;
}
