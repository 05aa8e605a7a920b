// Puts like functions side by side, where gzip finds their likeness. Binaryen sorts only by name, so each is named after its place.
import binaryen from 'binaryen';
import { functionsOf } from './expressions.mjs';

const ONE_BYTE_INDICES = 128;
const GENERATED = /::equals|::hashCode|::<clinit>|\$exported\$/;

const leb128 = (number) => (number < 128 ? [number] : [(number & 127) | 128, ...leb128(number >> 7)]);
const sized = (bytes) => [...leb128(bytes.length), ...bytes];
const text = (name) => sized([...Buffer.from(name)]);

/** The custom section that gives the functions these names, in the order of their indices. */
function nameSection(names) {
  const functionNames = [...leb128(names.length), ...names.flatMap((name, index) => [...leb128(index), ...text(name)])];
  return Buffer.from([0, ...sized([...text('name'), 1, ...sized(functionNames)])]);
}

/** A nameless module with the most called functions first, then each kind of generated one, then the others class by class. */
export function orderedForGzip(module) {
  module.runPasses(['reorder-functions']);
  const functions = functionsOf(module).map(binaryen.getFunctionInfo);
  const places = [...functions.filter((each) => each.module), ...functions.filter((each) => !each.module)]
    .map(({ name }, index) => (index < ONE_BYTE_INDICES ? `! ${name}` : `${name.match(GENERATED) ?? '~'} ${name}`));
  const ordered = binaryen.readBinary(Buffer.concat([module.emitBinary(), nameSection(places)]), module.getFeatures());
  ordered.setFeatures(module.getFeatures());
  ordered.runPasses(['reorder-functions-by-name']);
  return ordered;
}
