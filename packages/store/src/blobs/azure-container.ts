import type { ContainerClient } from '@azure/storage-blob';
import { codeOf, JarvisError, messageOf, redact } from '@jarvis/core/internal';

const RETRIES = { maxTries: 3, retryDelayInMs: 300, maxRetryDelayInMs: 2000 };
const PROBE_TIMEOUT_MS = 15_000;

export const containerNameRule = {
  expected: '3 to 63 lower-case letters, digits and single hyphens, with no hyphen at either end',
  accepts: (name: unknown) => typeof name === 'string' && /^(?=.{3,63}$)[a-z\d]+(-[a-z\d]+)*$/.test(name),
};

export interface Container {
  client: ContainerClient;
  /** With no signature. */
  address: string;
  exists: boolean;
}

/** Throws unless the account answers and takes the credentials. It changes nothing. */
export async function findContainer(connectionString: string, name: string): Promise<Container> {
  const client = await clientOf(connectionString, name);
  const address = client.url.replace(/\?.*/, '');
  try {
    // A signature for one container may list it, but not read its properties.
    const abortSignal = AbortSignal.timeout(PROBE_TIMEOUT_MS);
    await client.listBlobsFlat({ abortSignal }).byPage({ maxPageSize: 1 }).next();
    return { client, address, exists: true };
  } catch (error) {
    if (codeOf(error) === 'ContainerNotFound') return { client, address, exists: false };
    throw azureFailure(`The Azure container ${address} cannot be used`, error, connectionString);
  }
}

/** Makes the container if it is new. */
export async function openContainer(connectionString: string, name: string): Promise<Container> {
  const { client, address, exists } = await findContainer(connectionString, name);
  try {
    if (!exists) await client.createIfNotExists({ abortSignal: AbortSignal.timeout(PROBE_TIMEOUT_MS) });
    return { client, address, exists: true };
  } catch (error) {
    throw azureFailure(`The Azure container ${address} does not exist, and cannot be made`, error, connectionString);
  }
}

/** It has no `cause`: the SDK's errors carry the request, and with it the signature. */
export function azureFailure(what: string, error: unknown, connectionString: string): JarvisError {
  const { statusCode, name } = Object(error) as { statusCode?: number; name?: string };
  const said = messageOf(error).split('\n', 1)[0]?.replace(/\.$/, '') || codeOf(error) || `status ${statusCode}`;
  const isRefused = statusCode === 401 || statusCode === 403;
  const remedy = isRefused
    ? 'Check the key in AZURE_STORAGE_CONNECTION_STRING, or that its signature is in date and may read, write, delete and list'
    : 'Check the account and the endpoint in AZURE_STORAGE_CONNECTION_STRING, and the network';
  const message = `${what}: ${name === 'AbortError' ? 'it did not answer in time' : said}. ${remedy}.`;
  return new JarvisError('BLOB_STORAGE_FAILED', redact(message, { azureStorageConnectionString: connectionString }), {
    retryable: !isRefused,
  });
}

async function clientOf(connectionString: string, name: string): Promise<ContainerClient> {
  const { BlobServiceClient } = await import('@azure/storage-blob').catch((cause: unknown) => {
    const message = `Azure blob storage needs the package @azure/storage-blob, which did not load: ${messageOf(cause)}. Run \`npm install @azure/storage-blob\`.`;
    throw new JarvisError('BLOB_STORAGE_FAILED', message, { cause, retryable: false });
  });
  try {
    const service = BlobServiceClient.fromConnectionString(connectionString.trim(), { retryOptions: RETRIES });
    return service.getContainerClient(name);
  } catch {
    const message =
      'AZURE_STORAGE_CONNECTION_STRING is not a connection string. It needs DefaultEndpointsProtocol, AccountName, AccountKey ' +
      'and EndpointSuffix, or BlobEndpoint and SharedAccessSignature. Copy it whole from the storage account.';
    throw new JarvisError('INVALID_SETTING', message, { retryable: false });
  }
}
