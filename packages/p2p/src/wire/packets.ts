import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import { type Packet, packetSchema } from '../swim/protocol.ts';

/** The first byte of a sealed packet. Then come the salt, the encrypted JSON and the tag. */
export const PACKET_MARK = 0xa1;
const SALT_END = 17;
const TAG_BYTES = 16;
// Each packet has a key of its own, so one nonce serves all, and a secret never wears out.
const NONCE = Buffer.alloc(12);

export function sealPacket(key: Buffer, packet: Packet): Buffer {
  const head = randomBytes(SALT_END);
  head[0] = PACKET_MARK;
  const cipher = createCipheriv('aes-256-gcm', keyFor(key, head), NONCE);
  return Buffer.concat([head, cipher.update(JSON.stringify(packet)), cipher.final(), cipher.getAuthTag()]);
}

export function openPacket(key: Buffer, bytes: Buffer): Packet | 'malformed' | 'unauthenticated' {
  if (bytes[0] !== PACKET_MARK || bytes.length <= SALT_END + TAG_BYTES) return 'malformed';
  const decipher = createDecipheriv('aes-256-gcm', keyFor(key, bytes.subarray(0, SALT_END)), NONCE);
  decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
  const json = decipher.update(bytes.subarray(SALT_END, -TAG_BYTES));
  try {
    decipher.final();
  } catch {
    return 'unauthenticated';
  }
  try {
    return packetSchema.parse(JSON.parse(json.toString()));
  } catch {
    return 'malformed';
  }
}

function keyFor(key: Buffer, head: Buffer): Buffer {
  return createHmac('sha256', key).update(head).digest();
}
