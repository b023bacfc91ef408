import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { errorCode, SITE_FOLDER } from '@pico-playground/library';
import { InputError } from '@pico-playground/project';
import sirv from 'sirv';
import { writeOut } from './output';

export interface ServeOptions {
  port: number;
  host: string;
}

export async function serve({ port, host }: ServeOptions): Promise<void> {
  if (!existsSync(join(SITE_FOLDER, 'index.html'))) {
    throw new InputError(
      `The site has not been built: ${SITE_FOLDER} has no index.html. Run "npm start", which builds and serves it.`,
    );
  }
  // To Node an empty host means every network, and `--host "$UNSET"` must not.
  if (host.trim() === '') throw new InputError('--host is empty. Give an address, or leave the option out.');

  const server = createServer(siteHandler()).listen(port, host);
  await once(server, 'listening').catch((error: Error) => {
    throw new InputError(whyNotListening(error, port, host));
  });
  await writeOut(announcement(server.address() as AddressInfo));
}

function siteHandler(): RequestListener {
  // `dev` looks each file up when it is asked for, so the site can be rebuilt while it is served.
  const sendFile = sirv(SITE_FOLDER, { dev: true, etag: true });
  return (request, response) => {
    const refuse = (status: number, text: string): void => {
      response.writeHead(status, { 'Content-Type': 'text/plain', Allow: 'GET, HEAD' }).end(`${text}\n`);
    };
    response.setHeader('X-Content-Type-Options', 'nosniff');
    // The page asks for no ranges, and sirv throws on a backward one.
    delete request.headers.range;
    if (request.method !== 'GET' && request.method !== 'HEAD') refuse(405, 'Method not allowed');
    else if (/(\/|\\|%5c)(\.|%2e)/i.test(request.url!.split('?')[0])) refuse(404, 'Not found');
    else sendFile(request, response, () => refuse(404, 'Not found'));
  };
}

function whyNotListening(error: Error, port: number, host: string): string {
  switch (errorCode(error)) {
    case 'EADDRINUSE':
      return `Port ${port} is in use, perhaps by another playground. Stop that, or choose another port with --port.`;
    case 'EACCES':
      return `This user may not listen on port ${port}. Choose one above 1023 with --port.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `${host} is not an address of this computer. Leave out --host, or use 0.0.0.0 to let other computers in.`;
    default:
      return `Cannot listen on ${host}, port ${port}: ${error.message}.`;
  }
}

function announcement({ address, port }: AddressInfo): string {
  const url = (host: string): string => `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`;
  const isEveryNetwork = address === '0.0.0.0' || address === '::';
  const outside = Object.values(isEveryNetwork ? networkInterfaces() : {})
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal);
  return [
    `Pico Playground is at ${url(isEveryNetwork ? '127.0.0.1' : address)}`,
    ...outside.map((network) => `Other computers can open ${url(network.address)}`),
    'Press Ctrl-C to stop.\n',
  ].join('\n');
}
