// Each lambda has a class of its own, which serves only to tell what interfaces it has. Java lets lambdas share one.
import binaryen from 'binaryen';
import { expressionsIn, functionsOf, infoOf } from './expressions.mjs';

const isLambda = (name) => /\$lambda\$_\d+_\d+@/.test(name);

/** TeaVM numbers the classes, and a type's test compares that tag with the ends of the runs of its subtypes. */
function runEndsOfEachType(module) {
  return functionsOf(module).map(binaryen.getFunctionInfo)
    .filter(({ name }) => name.endsWith('@isSupertypes') && !isLambda(name))
    .map(({ body }) => [...expressionsIn(body)].map(infoOf).filter(({ id }) => id === binaryen.BinaryId).map(({ right }) => infoOf(right).value));
}

/**
 * Gives, for the description of a lambda's class, the first one that passes just the same tests of type.
 *
 * @returns {(description: string, tag: number) => string}
 */
export function lambdaClassSharer(module) {
  const types = runEndsOfEachType(module);
  const firstOfItsKind = new Map();
  return (description, tag) => {
    if (!isLambda(description)) return description;
    const kind = types.map((ends) => ends.filter((end) => end <= tag).length % 2).join('');
    if (!firstOfItsKind.has(kind)) firstOfItsKind.set(kind, description);
    return firstOfItsKind.get(kind);
  };
}
