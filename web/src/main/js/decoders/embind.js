// The Basis build makes its bindings with `new Function`, which a Content-Security-Policy forbids. The site's build points its two
// uses here, where closures do the same work.

/**
 * How Embind passes one C++ type.
 * @typedef {object} WireType
 * @property {(destructors: unknown[] | null, value: unknown) => unknown} toWireType
 * @property {(wire: unknown) => unknown} fromWireType
 * @property {(pointer: number) => unknown} readValueFromPointer
 * @property {((wire: unknown) => void) | null | undefined} destructorFunction
 * @property {number} argPackAdvance
 * @property {boolean} isVoid
 */

/**
 * A function that calls into C++.
 * @param {WireType[]} types of the result, of `this`, then of each argument
 * @param {boolean} isMethod
 * @param {(...wires: unknown[]) => unknown} call
 * @param {number} target
 * @param {((destructors: unknown[]) => void) | false} runDestructors given if the types need a stack of destructors
 */
export function invoker(types, isMethod, call, target, runDestructors) {
  const passed = types.slice(isMethod ? 1 : 2);
  return /** @this {unknown} */ function (/** @type {unknown[]} */ ...given) {
    const values = isMethod ? [this, ...given] : given;
    /** @type {unknown[]} */
    const destructors = [];
    const wires = passed.map((type, i) => type.toWireType(runDestructors ? destructors : null, values[i]));
    const result = call(target, ...wires);
    if (runDestructors) runDestructors(destructors);
    else passed.forEach((type, i) => type.destructorFunction?.(wires[i]));
    return types[0].isVoid ? undefined : types[0].fromWireType(result);
  };
}

const FUNCTION = 0;
const CONSTRUCTOR = 1;

/**
 * A function by which C++ calls JavaScript.
 * @param {WireType[]} types
 * @param {WireType} resultType
 * @param {number} kind
 * @param {(type: WireType, destructors: number, value: unknown) => unknown} returnValue
 * @returns {(owner: unknown, callee: Function, destructors: number, pointer: number) => unknown}
 */
export function methodCaller(types, resultType, kind, returnValue) {
  return (owner, callee, destructors, pointer) => {
    const values = types.map((type) => {
      const value = type.readValueFromPointer(pointer);
      pointer += type.argPackAdvance;
      return value;
    });
    if (kind === FUNCTION) values.unshift(owner);
    const result = kind === CONSTRUCTOR ? Reflect.construct(callee, values) : callee.apply(values[0], values.slice(1));
    return resultType.isVoid ? undefined : returnValue(resultType, destructors, result);
  };
}
