import { MAX_VALUE_LENGTH } from '@jarvis/core/internal';

/** Of a frame's text, as it travels. */
export const MAX_FRAME_BYTES = MAX_VALUE_LENGTH;
export const MAX_HEADER_BYTES = 512;

const HEADER = /^([UW]) (\w+) (\S+) (\w+) (\d+)$/;
const LONE_SURROGATE = /\p{Surrogate}/u;

export interface Frame {
  toBoot: string;
  from: string;
  fromBoot: string;
  /** Rises with each frame of one life of the sender. */
  serial: number;
  text: string;
}

/** A line of header, then the text: in UTF-8, or in UTF-16 if UTF-8 would change it. Gives nothing if it is too large. */
export function writeFrame({ toBoot, from, fromBoot, serial, text }: Frame): Buffer | undefined {
  const encoding = LONE_SURROGATE.test(text) ? 'utf16le' : 'utf8';
  const size = Buffer.byteLength(text, encoding);
  if (size > MAX_FRAME_BYTES) return undefined;
  const header = `${encoding === 'utf8' ? 'U' : 'W'} ${toBoot} ${from} ${fromBoot} ${serial}\n`;
  const bytes = Buffer.allocUnsafe(header.length + size);
  bytes.write(text, bytes.write(header, 'latin1'), encoding);
  return bytes;
}

export function readFrame(bytes: Buffer): Frame | 'malformed' {
  const end = bytes.indexOf(0x0a);
  const header = end > 0 && end < MAX_HEADER_BYTES && HEADER.exec(bytes.toString('latin1', 0, end));
  if (!header) return 'malformed';
  const [, form, toBoot = '', from = '', fromBoot = '', serial] = header;
  const text = bytes.toString(form === 'U' ? 'utf8' : 'utf16le', end + 1);
  return { toBoot, from, fromBoot, serial: Number(serial), text };
}
