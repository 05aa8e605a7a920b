// Puts a module's functions and globals in an order that gzip does well with.
import binaryen from 'binaryen';
import { expressionsIn, functionsOf, infoOf } from './expressions.mjs';
import { bodiesIn } from './sections.mjs';
import { similarOrder } from './similar-order.mjs';

const ONE_BYTE_INDICES = 128;

const leb128 = (number) => (number < 128 ? [number] : [(number & 127) | 128, ...leb128(number >> 7)]);
const sized = (bytes) => [...leb128(bytes.length), ...bytes];
const text = (name) => sized([...Buffer.from(name)]);

/** The custom section that gives the functions these names, in the order of their indices. */
function nameSection(names) {
  const functionNames = [...leb128(names.length), ...names.flatMap((name, index) => [...leb128(index), ...text(name)])];
  return Buffer.from([0, ...sized([...text('name'), 1, ...sized(functionNames)])]);
}

/**
 * A nameless copy with the most called functions first, and each of the others near its like.
 * Binaryen sorts only by name, so each is named after its place.
 */
function withLikeFunctionsTogether(module) {
  module.runPasses(['reorder-functions']);
  const binary = Buffer.from(module.emitBinary());
  const bodies = bodiesIn(binary);
  const imported = module.getNumFunctions() - bodies.length;
  const places = Array.from({ length: module.getNumFunctions() }, (_, index) => index);
  similarOrder(bodies, Math.max(ONE_BYTE_INDICES - imported, 0)).forEach((index, place) => (places[imported + index] = imported + place));
  const names = places.map((place) => String(place).padStart(6, '0'));
  const ordered = binaryen.readBinary(Buffer.concat([binary, nameSection(names)]), module.getFeatures());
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
