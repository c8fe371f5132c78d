import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { BlobServiceClient, ContainerSASPermissions } from '@azure/storage-blob';
import { redact, resolveSettings } from '@jarvis/core/internal';
import { AzureBlobStorage } from '@jarvis/store';
import { blobStorageContract } from '@jarvis/testing/contracts';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { project } from '../cli/helpers.ts';
import { startAzurite } from '../support/azurite.ts';
import { agent, startMesh, tempFolder } from '../support/mesh.ts';

let azurite: Awaited<ReturnType<typeof startAzurite>>;
beforeAll(async () => {
  azurite = await startAzurite();
}, 90_000);
afterAll(() => azurite?.stop());

const inAzure = (name) => BlobServiceClient.fromConnectionString(azurite.connectionString).getContainerClient(name);
const withWrongKey = () => azurite.connectionString.replace(azurite.key, btoa('another key, which is wrong'));
const settingsFor = (azureStorageConnectionString, azureStorageContainer = randomUUID()) => ({
  storageBackend: 'azure' as const,
  azureStorageConnectionString,
  azureStorageContainer,
});

async function signed(name, permissions) {
  await inAzure(name).createIfNotExists();
  const expiresOn = new Date(Date.now() + 3_600_000);
  const url = await inAzure(name).generateSasUrl({
    permissions: ContainerSASPermissions.parse(permissions),
    expiresOn,
  });
  const { search, searchParams } = new URL(url);
  const connectionString = `BlobEndpoint=${azurite.endpoint};SharedAccessSignature=${search.slice(1)}`;
  return { connectionString, signature: searchParams.get('sig') };
}

describe('the contract', () => {
  const prepare = () => new AzureBlobStorage(azurite.connectionString, randomUUID());
  for (const { name, run } of blobStorageContract({ prepare })) test(name, run);
});

test('a mesh keeps blobs in the container under their own names, and namespaces apart', async () => {
  const [settings, dataDir] = [settingsFor(azurite.connectionString), tempFolder()];
  const writer = agent('writer', function () {
    return this.blobStorage.save('notes/100% é.txt', 'Hello');
  });
  const mesh = await startMesh([writer], { ...settings, dataDir });
  const other = await startMesh([], { ...settings, namespace: 'other' });
  await mesh.workflow([{ agent: 'writer', task: 'Write' }]);
  await other.blobStorage.save('theirs', 'x');

  const blob = inAzure(settings.azureStorageContainer).getBlobClient('notes/100% é.txt');
  expect(String(await blob.downloadToBuffer())).toBe('Hello');
  expect([await mesh.blobStorage.list(), await other.blobStorage.list()]).toEqual([['notes/100% é.txt'], ['theirs']]);
  expect(existsSync(join(dataDir, 'blob_storage'))).toBe(false);
});

test('a wrong configuration stops the start, and the error holds no key', async () => {
  const hangsUp = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1');
  await once(hangsUp, 'listening');
  onTestFinished(() => void hangsUp.close());
  const unreachable = azurite.connectionString.replace(/:\d+\//, `:${hangsUp.address().port}/`);
  for (const [settings, code, message] of [
    [settingsFor(undefined), 'INVALID_SETTING', /no AZURE_STORAGE_CONNECTION_STRING/],
    [settingsFor(azurite.key), 'INVALID_SETTING', /not a connection string/],
    [settingsFor(azurite.connectionString, 'My_Blobs'), 'INVALID_SETTING', /AZURE_STORAGE_CONTAINER.*lower-case/],
    [settingsFor(withWrongKey()), 'BLOB_STORAGE_FAILED', /Check the key/],
    [settingsFor(unreachable), 'BLOB_STORAGE_FAILED', /127\.0\.0\.1.*Check the account and the endpoint/],
  ]) {
    const error = await startMesh([], settings).catch((thrown) => thrown);
    expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
    expect(inspect(error, { depth: null })).not.toContain(azurite.key);
  }
});

test('a signature for one container is enough, and is kept out of errors', async () => {
  const name = randomUUID();
  await new AzureBlobStorage((await signed(name, 'rwdl')).connectionString, name).save('a/b', 'x');
  const { connectionString, signature } = await signed(name, 'rl');
  const readOnly = new AzureBlobStorage(connectionString, name);
  expect(await readOnly.load('a/b')).toBe('x');
  const error = await readOnly.save('c', 'x').catch((thrown) => thrown);
  expect(error.message).toMatch(/may read, write, delete and list/);
  expect(inspect([error, readOnly], { depth: null })).not.toContain(encodeURIComponent(signature));
});

test('the account key and the signature are redacted on their own', async () => {
  const { connectionString, signature } = await signed(randomUUID(), 'r');
  const redacted = (text, given) => redact(text, resolveSettings(settingsFor(given), {}));
  expect(redacted(`key ${azurite.key}`, azurite.connectionString)).toBe('key [redacted]');
  expect(redacted(`${signature} ${encodeURIComponent(signature)}`, connectionString)).toBe('[redacted] [redacted]');
});

test('the folders of a hierarchical account are no blobs, and a container that has gone is a failure', async () => {
  const blobs = new AzureBlobStorage(azurite.connectionString, randomUUID());
  await blobs.connect();
  const container = inAzure(blobs.container);
  await container.getBlockBlobClient('a').upload('', 0, { metadata: { hdi_isfolder: 'true' } });
  await blobs.save('a/b', 'x');
  expect([await blobs.list(), await blobs.load('a'), await blobs.delete('a')]).toEqual([['a/b'], null, false]);
  await container.delete();
  for (const use of ['load', 'exists'])
    await expect(blobs[use]('a/b')).rejects.toMatchObject({ code: 'BLOB_STORAGE_FAILED' });
});

test('jarvis check reports the container without making it, and a wrong key as a fault', async () => {
  const env = { STORAGE_BACKEND: 'azure', AZURE_STORAGE_CONNECTION_STRING: azurite.connectionString };
  const good = await project().start(['check'], env).ended;
  expect(good.stdout).toContain(`${azurite.endpoint}/jarviscore (made at the first start)`);
  expect(good.stdout).not.toContain(azurite.key);
  expect([good.code, await inAzure('jarviscore').exists()]).toEqual([0, false]);
  const bad = await project().start(['check', '--json'], { ...env, AZURE_STORAGE_CONNECTION_STRING: withWrongKey() })
    .ended;
  expect([bad.code, JSON.parse(bad.stdout).faults]).toEqual([1, [expect.stringMatching(/Check the key/)]]);
});

test('without the SDK, the error says what to install', async () => {
  vi.doMock('@azure/storage-blob', () => Promise.reject(new Error('Cannot find package')));
  onTestFinished(() => vi.doUnmock('@azure/storage-blob'));
  await expect(new AzureBlobStorage(azurite.connectionString).list()).rejects.toThrow(
    'npm install @azure/storage-blob',
  );
});
