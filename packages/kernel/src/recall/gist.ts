import type { Settings } from '@jarvis/core';
import { redact } from '@jarvis/core/internal';
import { preview } from '../context/preview.ts';

const SECRET_NAME = '(?:password|passwd|passphrase|secret|token|(?:api|access|private)[ _-]?key|authorization)';
const NAMED_SECRET = new RegExp(
  String.raw`(${SECRET_NAME}["']?\s{0,3}[:=]\s{0,3}|password is )(?:"(?:[^"\\]|\\.)*"?|'[^']*'?|(?:Bearer |Basic )?[^\s,;&}]+)`,
  'gi',
);
const BARE_SECRET =
  /\b(?:Bearer |sk-|sk_live_|gh[pousr]_|github_pat_|xox[abp]-|AKIA|AIza|eyJ)[\w.~+/=-]{16,}|(?<=:\/\/[^\s/:@]{1,64}:)[^\s/@]+(?=@)|-----BEGIN [A-Z ]*PRIVATE KEY[^"]*/g;
// A secret that a cut would halve is still seen whole.
const MARGIN = 4000;

/** The start of a value as text, without the settings' credentials or what looks like another. */
export function gistOf(value: unknown, limit: number, settings: Settings): string {
  if (value === undefined) return '';
  const text = typeof value === 'string' ? value.slice(0, limit + MARGIN) : preview(value, limit + MARGIN);
  const clean = redact(text, settings).replace(NAMED_SECRET, '$1[redacted]').replace(BARE_SECRET, '[redacted]');
  return clean.length <= limit ? clean : `${clean.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
