import { unescape as unescapeQuery } from 'node:querystring';
import { decode, encode } from '../codec/codec.ts';
import { type Settings, settingGroups } from './settings.ts';

// Servers that check no key are given a word such as "none", which would be blanked out of ordinary text.
const SHORTEST_SECRET = 8;
// A tool's result is data that code goes on to use, so only what is too long for a word is taken out of it.
const SHORTEST_IN_DATA = 16;
const SECRET_PARAMETER = /key|token|sig|secret|pass|auth|code/i;
const SECRET_SETTINGS = Object.values(settingGroups).flatMap((group) =>
  Object.entries(group).flatMap(([name, { secret }]) => (secret ? [name as keyof Settings] : [])),
);

/** Takes the settings' credentials out of a text. Servers quote a key that they refuse, and so does `fetch`. */
export function redact(text: string, settings: Partial<Settings>): string {
  return blankOut(text, secretsOf(settings));
}

/** Runs a tool's work. What it returns or throws is untouched, unless it holds a credential: then it is a redacted copy. */
export async function withoutSecrets<T>(settings: Settings | undefined, work: () => T | Promise<T>): Promise<T> {
  const secrets = settings ? secretsOf(settings) : [];
  try {
    return redactValue(
      await work(),
      secrets.filter((secret) => secret.length >= SHORTEST_IN_DATA),
    );
  } catch (error) {
    throw redactValue(error, secrets);
  }
}

function secretsOf(settings: Partial<Settings>): string[] {
  const endpoint = settings.llmEndpoint ? new URL(settings.llmEndpoint) : undefined;
  const inQuery = [...(endpoint?.searchParams ?? [])].flatMap(([name, value]) =>
    SECRET_PARAMETER.test(name) ? value : [],
  );
  const gitTokenAlone = settings.coderGitToken?.split(':').at(-1);
  return [
    // Of SearXNG's address only the password is secret: the rest may be the start of a page's address.
    ...SECRET_SETTINGS.map((name) => (name === 'searxngInstanceUrl' ? undefined : settings[name])),
    ...passwordIn(settings.searxngInstanceUrl),
    gitTokenAlone,
    endpoint?.password,
    settings.redisUrl && new URL(settings.redisUrl).password,
    ...inQuery,
    ...azureKeys(settings),
  ]
    .map((secret) => String(secret ?? '').trim())
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .flatMap((secret) => [secret, encodeURIComponent(secret)])
    .sort((a, b) => b.length - a.length);
}

/** As it is written in the address, and as it is sent. */
function passwordIn(address: string | undefined): string[] {
  const password = address && URL.canParse(address) ? new URL(address).password : '';
  return [password, unescapeQuery(password)];
}

/** The account key or the signature in a connection string, each of which is enough alone. */
function azureKeys({ azureStorageConnectionString = '' }: Partial<Settings>): string[] {
  const found = azureStorageConnectionString.match(/(?<=\b(?:AccountKey|sig)\s*=)[^;&]+/gi) ?? [];
  return found.flatMap((key) => [key, unescapeQuery(key)]);
}

function blankOut(text: string, secrets: readonly string[]): string {
  return secrets.reduce((result, secret) => result.replaceAll(secret, '[redacted]'), text);
}

/** Works on the stored form, which is JSON after any mark, so that it reaches all that the journal would keep. */
function redactValue<T>(value: T, secrets: readonly string[]): T {
  if (secrets.length === 0) return value;
  let stored: string;
  try {
    stored = encode(value);
  } catch {
    // The step says what cannot be stored, and keeps none of it.
    return value;
  }
  const unescaped = stored.replaceAll('\\u003C', '<');
  if (!secrets.some((secret) => unescaped.includes(JSON.stringify(secret).slice(1, -1)))) return value;
  const mark = stored.startsWith('~') ? '~' : '';
  const cleaned: unknown = JSON.parse(stored.slice(mark.length), (_key, item: unknown) => {
    if (typeof item === 'string') return blankOut(item, secrets);
    if (typeof item !== 'object' || item === null || Array.isArray(item)) return item;
    return Object.fromEntries(Object.entries(item).map(([key, each]) => [blankOut(key, secrets), each]));
  });
  return decode(mark + JSON.stringify(cleaned));
}
