import type { Guest } from './guest.ts';

export function text({ host, wire }: Guest): object {
  class TextEncoder {
    readonly encoding = 'utf-8';

    encode(input = ''): Uint8Array {
      return wire.decode(host('encodeText', String(input))) as Uint8Array;
    }
  }

  class TextDecoder {
    readonly encoding: string;
    readonly fatal: boolean;
    readonly ignoreBOM: boolean;
    /** Names the worker's decoder, while that may hold the start of a split character. */
    #stream: number | undefined;

    constructor(label = 'utf-8', { fatal = false, ignoreBOM = false } = {}) {
      this.encoding = host('encodingOf', String(label));
      this.fatal = fatal;
      this.ignoreBOM = ignoreBOM;
    }

    decode(bytes: ArrayBuffer | ArrayBufferView = new Uint8Array(), { stream = false } = {}): string {
      const decoded = host<{ text: string; id?: number }>('decodeText', wire.encode(bytes), {
        ...this,
        stream,
        id: this.#stream,
      });
      this.#stream = decoded.id;
      return decoded.text;
    }
  }

  return { TextEncoder, TextDecoder };
}
