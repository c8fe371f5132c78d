import { buffer } from 'node:stream/consumers';
import type { ContainerClient } from '@azure/storage-blob';
import type { BlobStorage } from '@jarvis/core';
import { checkOptions, checkValue, codeOf, JarvisError, rules, safeFileName } from '@jarvis/core/internal';
import { azureFailure, type Container, containerNameRule, openContainer } from './azure-container.ts';
import { fromBlobName, toBlobName, toBlobNameStart } from './azure-names.ts';
import { asTextIfText, checkContent } from './blob-content.ts';
import { blobPathParts, listingOf, NAMESPACES } from './blob-path.ts';

const TIMEOUT_MS = 600_000;

interface Call {
  client: ContainerClient;
  abortSignal: AbortSignal;
}

/** Blobs in a container of Azure Blob Storage. It needs the package `@azure/storage-blob`. */
export class AzureBlobStorage implements BlobStorage {
  readonly container: string;
  readonly #connectionString: string;
  readonly #root: string;
  #opened: Promise<Container> | undefined;

  /** Storages with different namespaces share a container, and see none of each other's blobs. */
  constructor(connectionString: string, container = 'jarviscore', options: { namespace?: string } = {}) {
    // Not by checkValue, which would quote it.
    if (typeof connectionString !== 'string' || connectionString.trim() === '') {
      const message = 'The first argument of AzureBlobStorage must be a connection string.';
      throw new JarvisError('INVALID_ARGUMENT', message, { retryable: false });
    }
    checkValue('The container of an AzureBlobStorage', container, containerNameRule);
    checkOptions('The options of an AzureBlobStorage', options, { namespace: rules.name });
    const { namespace = 'default' } = options;
    this.container = container;
    this.#connectionString = connectionString;
    this.#root = namespace === 'default' ? '' : toBlobName(`${NAMESPACES}/${safeFileName(namespace)}/`);
  }

  /** Reaches the account, and makes the container if it is new. The first use does this too. */
  async connect(): Promise<void> {
    await this.#open();
  }

  async save(path: string, content: string | Uint8Array): Promise<void> {
    checkContent(content);
    const parts = blobPathParts(path);
    const bytes = Buffer.from(content);
    await this.#use(path, async (call) => {
      if (await this.#clashes(parts, call)) {
        const message = `The blob "${path}" cannot be saved: a part of its path would be both a blob and a folder. Use another path.`;
        throw new JarvisError('BLOB_STORAGE_FAILED', message, { retryable: false });
      }
      await call.client.getBlockBlobClient(this.#nameOf(parts)).uploadData(bytes, { abortSignal: call.abortSignal });
    });
  }

  async load(path: string): Promise<string | Uint8Array | null> {
    return asTextIfText(await this.#download(path));
  }

  loadBytes(path: string): Promise<Uint8Array | null> {
    return this.#download(path);
  }

  async exists(path: string): Promise<boolean> {
    const parts = blobPathParts(path);
    return this.#use(path, (call) => this.#isBlob(parts, call));
  }

  async list(prefix = ''): Promise<string[]> {
    const { start } = listingOf(prefix);
    return this.#use(prefix, async (call) => {
      const paths: string[] = [];
      for await (const name of namesFrom(this.#root + toBlobNameStart(start), call)) {
        paths.push(fromBlobName(name.slice(this.#root.length)));
      }
      return paths.filter((path) => path.startsWith(start) && !path.startsWith(`${NAMESPACES}/`)).sort();
    });
  }

  async delete(path: string): Promise<boolean> {
    const parts = blobPathParts(path);
    return this.#use(path, async (call) => {
      if (!(await this.#isBlob(parts, call))) return false;
      const blob = call.client.getBlobClient(this.#nameOf(parts));
      return (await blob.deleteIfExists({ abortSignal: call.abortSignal, deleteSnapshots: 'include' })).succeeded;
    });
  }

  async #download(path: string): Promise<Buffer | null> {
    const name = this.#nameOf(blobPathParts(path));
    return this.#use(path, async ({ client, abortSignal }) => {
      // In one request, so that all of it is of one version.
      const reply = await client.getBlobClient(name).download(0, undefined, { abortSignal }).catch(nullIfMissing);
      const bytes = reply?.readableStreamBody ? await buffer(reply.readableStreamBody) : null;
      return reply && !isFolder(reply) ? bytes : null;
    });
  }

  async #isBlob(parts: string[], { client, abortSignal }: Call): Promise<boolean> {
    const found = await client.getBlobClient(this.#nameOf(parts)).getProperties({ abortSignal }).catch(nullIfMissing);
    return found !== null && !isFolder(found);
  }

  /** Azure would keep both `a` and `a/b`. A folder on disk cannot, and blobs must be able to move between the two. */
  async #clashes(parts: string[], call: Call): Promise<boolean> {
    const above = parts.slice(1).map((_part, index) => this.#isBlob(parts.slice(0, index + 1), call));
    const below = namesFrom(`${this.#nameOf(parts)}/`, call).next();
    return (await Promise.all([...above, below.then(({ done }) => !done)])).includes(true);
  }

  #nameOf(parts: string[]): string {
    return this.#root + toBlobName(parts.join('/'));
  }

  async #use<T>(path: string, action: (call: Call) => Promise<T>): Promise<T> {
    const { client, address } = await this.#open();
    try {
      return await action({ client, abortSignal: AbortSignal.timeout(TIMEOUT_MS) });
    } catch (error) {
      if (error instanceof JarvisError) throw error;
      throw azureFailure(`The blob "${path}" in ${address} cannot be used`, error, this.#connectionString);
    }
  }

  #open(): Promise<Container> {
    this.#opened ??= openContainer(this.#connectionString, this.container).catch((error: unknown) => {
      this.#opened = undefined;
      throw error;
    });
    return this.#opened;
  }
}

async function* namesFrom(prefix: string, { client, abortSignal }: Call): AsyncGenerator<string> {
  for await (const blob of client.listBlobsFlat({ prefix, abortSignal, includeMetadata: true })) {
    if (!isFolder(blob)) yield blob.name;
  }
}

/** An account with a hierarchical namespace shows each folder as an empty blob. */
function isFolder({ metadata }: { metadata?: Record<string, string> }): boolean {
  return metadata?.hdi_isfolder === 'true';
}

/** A container that has gone is a failure, and not a missing blob. */
function nullIfMissing(error: unknown): null {
  const { statusCode, details } = Object(error) as { statusCode?: number; details?: { errorCode?: string } };
  if (statusCode === 404 && (details?.errorCode ?? codeOf(error)) !== 'ContainerNotFound') return null;
  throw error;
}
