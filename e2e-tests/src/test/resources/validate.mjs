// Prints what the Khronos validator holds against each file named: nothing when they are all valid.
import fs from 'node:fs/promises';
import validator from 'gltf-validator';

const WARNING = 1;

for (const file of process.argv.slice(2)) {
  const { issues } = await validator.validateBytes(new Uint8Array(await fs.readFile(file)));
  for (const { severity, code, pointer, message } of issues.messages) {
    if (severity <= WARNING) console.log(`${file} ${code} ${pointer}: ${message}`);
  }
}
