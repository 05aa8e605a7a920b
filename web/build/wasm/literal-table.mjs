// TeaVM gives each string literal a global, another to its JavaScript copy, and lists them all to fill them in at start-up. Such lists
// of indices do not compress. Here literals are read from the array that fills them, and a copy is made when it is first wanted.
// Binaryen's interface cannot replace an expression, so this works on the module's text.
import binaryen from 'binaryen';
import { customSectionsIn } from './sections.mjs';

const STRING = '$java.lang.String';
const ARRAY = '$teavm@stringArray';
const TO_SCRIPT = '$org.teavm.jso.impl.wasmgc.WasmGCJSRuntime::stringToJs';

const LITERAL = String.raw`\(global\.get \$teavm@string<(\d+)>[^\s)]*\)`;
const CONVERTED = String.raw`\(call \$org\.teavm\.jso\.impl\.wasmgc\.WasmGCJSRuntime::stringToJs\s+${LITERAL}\s+\)`;
const LIST = /\(array\.new_fixed \$teavm@stringArray \d+((?:\s+\(global\.get [^)]+\))+)\s+\)/;

const accessors = (count) => `
 (type $scriptStrings (array (mut externref)))
 (global $scriptLiterals (ref $scriptStrings) (array.new_default $scriptStrings (i32.const ${count})))
 (func $literal (param $index i32) (result (ref ${STRING})) (array.get ${ARRAY} (global.get $literals) (local.get $index)))
 (func $scriptLiteral (param $index i32) (result externref)
  (if (ref.is_null (array.get $scriptStrings (global.get $scriptLiterals) (local.get $index))) (then
   (array.set $scriptStrings (global.get $scriptLiterals) (local.get $index) (call ${TO_SCRIPT} (call $literal (local.get $index))))))
  (array.get $scriptStrings (global.get $scriptLiterals) (local.get $index)))`;

function binaryWithNames(module) {
  const keptNames = binaryen.getDebugInfo();
  binaryen.setDebugInfo(true);
  const binary = module.emitBinary();
  binaryen.setDebugInfo(keptNames);
  return binary;
}

export function withLiteralTable(module) {
  // In memory a module has exact types, with which its text could not be read back. Its binary form has none.
  const binary = binaryWithNames(module);
  const text = binaryen.readBinary(binary, module.getFeatures()).emitText();
  const [head, functions] = [text.slice(0, text.indexOf('\n (func ')), text.slice(text.indexOf('\n (func '), text.lastIndexOf(')'))];
  const listed = [...(functions.match(LIST)?.[1] ?? '').matchAll(new RegExp(LITERAL, 'g'))];
  if (listed.length === 0 || listed.some(([, number], index) => Number(number) !== index)) throw new Error('This version of TeaVM lists its literals in another way');

  // The names of classes stay globals, since other globals' values name them.
  const items = listed.map(([read]) => (head.includes(read) ? read : `(struct.new_default ${STRING})`));
  const copies = new Map();
  const code = functions
    .replace(LIST, () => '(global.get $literals)')
    .replace(new RegExp(String.raw`\(global\.set (\$teavm\.js\.strings\S+)\s+${CONVERTED}\s+\)`, 'g'), (_, copy, index) => (copies.set(copy, index), '(nop)'))
    .replace(/\(global\.get (\$teavm\.js\.strings[^\s)]+)\)/g, (read, copy) => (copies.has(copy) ? `(call $scriptLiteral (i32.const ${copies.get(copy)}))` : read))
    .replace(new RegExp(CONVERTED, 'g'), (_, index) => `(call $scriptLiteral (i32.const ${index}))`)
    .replace(new RegExp(LITERAL, 'g'), (_, index) => `(call $literal (i32.const ${index}))`);
  const table = `(global $literals (ref ${ARRAY}) (array.new_fixed ${ARRAY} ${items.length} ${items.join(' ')}))`;

  const result = binaryen.parseText(`${head}\n${table}${accessors(items.length)}${code})`, module.getFeatures());
  result.setFeatures(module.getFeatures());
  for (const { name, bytes } of customSectionsIn(binary)) if (name.startsWith('teavm.')) result.addCustomSection(name, bytes);
  result.runPasses(['vacuum', 'remove-unused-module-elements']);
  return result;
}
