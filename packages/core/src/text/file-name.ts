import { digest } from '../codec/fingerprint.ts';

const LONGEST = 100;

/** A name that is safe as one part of a path on every platform. Different ids give different names. */
export function safeFileName(id: string): string {
  const escaped = id.replace(/^\.|\.$|^(?=(con|prn|aux|nul|com\d|lpt\d)($|\.)).|[^\w.-]/giu, (character) =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
  return escaped.length <= LONGEST ? escaped : `${escaped.slice(0, LONGEST - 33)}~${digest(id)}`;
}
