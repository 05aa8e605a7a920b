// TeaVM calls through a global before each use of a class that has an initializer, so even reading an enum's constant is an indirect
// call. An initializer that only computes its own class's fields gives the same result whenever it runs. Those run at start-up here.
import binaryen from 'binaryen';
import { functionsOf } from './expressions.mjs';

const GUARD = '@initializer';
const NOTHING = 'teavm@dummyInitializer';

/** These run only on the way to a throw, and the JVM's tests would have met an initializer that throws. */
const THROWING = /WasmGCSupport::(npe|cce|aiiobe)$|(Exception|Error)::<init>/;

const namesAfter = (word, text) => [...text.matchAll(new RegExp(`\\(${word} \\$(?:"([^"]+)"|([^\\s)]+))`, 'g'))].map(([, quoted, bare]) => quoted ?? bare);
const ownerOf = (global) => global.split(/[#@]/)[0];

/** The other classes that a class's initializer uses, or null if it may do more than compute. */
function needsOf(module, type) {
  const needs = new Set();
  const reached = new Set([`${type}::<clinit>`]);
  for (const name of reached) {
    const { body } = binaryen.getFunctionInfo(module.getFunction(name));
    if (!body) return null;
    const text = binaryen.emitText(body);
    const read = namesAfter('global.get', text);
    const guards = read.filter((global) => global.endsWith(GUARD));
    const callsVirtually = text.split('call_ref ').length - 1 > guards.length;
    if (callsVirtually || namesAfter('global.set', text).some((global) => ownerOf(global) !== type)) return null;
    [...guards, ...read.filter((global) => global.includes('#'))].forEach((global) => needs.add(ownerOf(global)));
    namesAfter('(?:return_)?call', text).filter((callee) => !THROWING.test(callee)).forEach((callee) => reached.add(callee));
  }
  needs.delete(type);
  return [...needs];
}

/** Each class comes after those that it needs. One in a cycle, or that needs a lazy one, is left out. */
function inOrder(needs) {
  const ordered = new Set();
  for (let before = -1; ordered.size > before; ) {
    before = ordered.size;
    for (const [type, others] of needs) if (others?.every((other) => ordered.has(other))) ordered.add(type);
  }
  return ordered;
}

export function initializeClassesEagerly(module) {
  const types = functionsOf(module).map((func) => binaryen.getFunctionInfo(func).name.match(/^(.*)::<clinit>$/)?.[1]);
  const guarded = types.filter((type) => type && module.getGlobal(type + GUARD));
  const start = module.getStart();
  const calls = [];
  for (const type of inOrder(new Map(guarded.map((each) => [each, needsOf(module, each)])))) {
    // Every value that the guard can have is now the same function, so Binaryen takes its calls out.
    const guard = binaryen.getGlobalInfo(module.getGlobal(type + GUARD));
    module.removeGlobal(guard.name);
    module.addGlobal(guard.name, guard.type, true, module.ref.func(NOTHING, binaryen.getHeapType(guard.type)));
    calls.push(module.call(`${type}::<clinit>`, [], binaryen.none));
  }
  binaryen.Function.setBody(start, module.block(null, [binaryen.getFunctionInfo(start).body, ...calls]));
}
