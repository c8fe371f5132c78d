/** Values in this process's memory. They are not stored, and a restart loses them. */
export class WorkingScratchpad {
  readonly #values = new Map<string, unknown>();

  set(key: string, value: unknown): void {
    this.#values.set(key, value);
  }

  get<Value = unknown>(key: string): Value | undefined;
  get<Value>(key: string, fallback: Value): Value;
  get(key: string, fallback?: unknown): unknown {
    return this.#values.has(key) ? this.#values.get(key) : fallback;
  }

  all(): Record<string, unknown> {
    return Object.fromEntries(this.#values);
  }

  clear(): void {
    this.#values.clear();
  }
}
