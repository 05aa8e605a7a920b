// Vite's development server with no configuration, on a free port of the loopback. It prints its address.
import { createServer } from 'vite';

const server = await createServer({ logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } });
await server.listen();
console.log(server.resolvedUrls.local[0]);
