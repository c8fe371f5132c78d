import type { AgentStore } from '@jarvis/core';
import { checkValue, decode, encode, type Rule, rules, type Store } from '@jarvis/core/internal';

const COLLECTION = 'values';
const KEY: Rule = {
  expected: 'a non-empty string with no control characters',
  accepts: (key) => typeof key === 'string' && /^[^\p{Cc}\p{Cs}]+$/u.test(key),
};

/** Keyed values that all agents of a namespace share. They belong to no run, and are not journaled. */
export function sharedValues(store: Store): Omit<AgentStore, 'getStepOutput'> {
  const checked = (key: string): string => {
    checkValue('The key', key, KEY);
    return key;
  };
  return {
    async get<Value>(key: string): Promise<Value | undefined> {
      const document = await store.getDocument(COLLECTION, checked(key));
      return document && decode<Value>(document.value);
    },
    async set(key: string, value: unknown): Promise<void> {
      await store.commit([
        { op: 'put', collection: COLLECTION, key: checked(key), value: encode(value, `The value of "${key}"`) },
      ]);
    },
    async delete(key: string): Promise<void> {
      await store.commit([{ op: 'delete', collection: COLLECTION, key: checked(key) }]);
    },
    async keys(prefix = ''): Promise<string[]> {
      checkValue('The prefix of keys()', prefix, rules.text);
      return (await store.listDocuments(COLLECTION, prefix)).map((document) => document.key);
    },
  };
}
