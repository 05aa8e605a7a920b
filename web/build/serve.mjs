// Serves the built site on loopback. Usage: node serve.mjs [port]
import fs from 'node:fs/promises';
import http from 'node:http';
import path from 'node:path';
import { dist } from './paths.mjs';

const HOST = '127.0.0.1';
const USUAL_PORT = 8080;

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.glb': 'model/gltf-binary',
  '.gltf': 'model/gltf+json',
  '.hdr': 'image/vnd.radiance',
  '.html': 'text/html; charset=utf-8',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
  '.webp': 'image/webp',
};

/**
 * The file of the site that a request names. Rejects if there is none.
 * @param {string} url
 */
async function read(url) {
  const name = decodeURIComponent(url.split('?')[0]);
  const file = await fs.realpath(dist(name.endsWith('/') ? `${name}index.html` : name));
  if (!file.startsWith((await fs.realpath(dist())) + path.sep)) throw new Error('outside the site');
  return { type: TYPES[path.extname(file)] ?? 'application/octet-stream', body: await fs.readFile(file) };
}

const server = http.createServer((request, response) => {
  read(request.url ?? '/').then(
    ({ type, body }) =>
      response.writeHead(200, { 'content-type': type, 'content-length': body.length, 'cache-control': 'no-cache' }).end(body),
    () => response.writeHead(404, { 'content-type': TYPES['.txt'] }).end('The site has no such file.\n'),
  );
});

const [port] = process.argv.slice(2);
if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
  console.error(`"${port}" is not a port: give a number below 65536, or nothing.`);
  process.exit(1);
}
server.on('listening', () => console.log(`Vitrine is at http://${HOST}:${server.address().port}/ (Ctrl+C stops it)`));
server.on('error', (error) => {
  if (error.code === 'EADDRINUSE' && port === undefined) {
    server.listen(0, HOST);
  } else {
    console.error(`Cannot serve on port ${port ?? USUAL_PORT} (${error.code}): choose another, as in "scripts/run 9000".`);
    process.exit(1);
  }
});
server.listen(Number(port ?? USUAL_PORT), HOST);
