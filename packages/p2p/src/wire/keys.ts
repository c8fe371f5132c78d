import { createHash, createPrivateKey, createPublicKey, scrypt } from 'node:crypto';

export interface Keys {
  /** Seals SWIM's packets. Without a secret anyone can compute it, and it only keeps namespaces apart. */
  packets: Buffer;
  /**
   * The CURVE pair of every node, in Z85. A handshake can only be begun with the public key, which never travels, so
   * having it proves that a client knows the secret.
   */
  curve?: { publicKey: string; secretKey: string };
}

const SCRYPT = { N: 2 ** 15, r: 8, p: 1, maxmem: 2 ** 26 };
const X25519_PKCS8_PREFIX = Buffer.from('302e020100300506032b656e04220420', 'hex');
const Z85 = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ.-:+=^!/*?&<>()[]{}@%$#';

export async function deriveKeys(secret: string | undefined, namespace: string): Promise<Keys> {
  const salt = `jarviscore peers 1 ${namespace}`;
  if (secret === undefined) return { packets: createHash('sha256').update(salt).digest() };
  const bytes = await new Promise<Buffer>((resolve, reject) =>
    scrypt(secret.normalize(), salt, 64, SCRYPT, (error, key) => (error ? reject(error) : resolve(key))),
  );
  const secretKey = bytes.subarray(32);
  const pair = createPrivateKey({ key: Buffer.concat([X25519_PKCS8_PREFIX, secretKey]), format: 'der', type: 'pkcs8' });
  const publicKey = createPublicKey(pair).export({ format: 'der', type: 'spki' }).subarray(-32);
  return { packets: bytes.subarray(0, 32), curve: { publicKey: z85(publicKey), secretKey: z85(secretKey) } };
}

function z85(bytes: Buffer): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) {
    for (let place = 4; place >= 0; place--) text += Z85[Math.floor(bytes.readUInt32BE(at) / 85 ** place) % 85];
  }
  return text;
}
