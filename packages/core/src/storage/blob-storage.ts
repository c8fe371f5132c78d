/** Files that agents save and share. Paths are relative, use `/`, and cannot leave the storage. */
export interface BlobStorage {
  save(path: string, content: string | Uint8Array): Promise<void>;
  /** The content as text if it is text (UTF-8 with no NUL byte), else as bytes. `null` if there is no such blob. */
  load(path: string): Promise<string | Uint8Array | null>;
  /** The content as bytes, whatever it holds. */
  loadBytes(path: string): Promise<Uint8Array | null>;
  exists(path: string): Promise<boolean>;
  /** The paths that start with `prefix`, sorted. */
  list(prefix?: string): Promise<string[]>;
  /** Says whether there was such a blob. */
  delete(path: string): Promise<boolean>;
}
