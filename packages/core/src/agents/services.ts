import { checkValue } from '../errors/check-arguments.ts';
import type { Hitl } from '../hitl/hitl.ts';
import type { PeerClient } from '../peers/peer-client.ts';
import type { Settings } from '../settings/settings.ts';
import type { BlobStorage } from '../storage/blob-storage.ts';
import type { Documents, Store } from '../storage/store.ts';
import type { Logger } from '../telemetry/logger.ts';
import type { Clock } from '../time/clock.ts';
import type { Persona } from './persona.ts';
import type { StepResult } from './task.ts';

/** Durable messages between agents. */
export interface Mailbox {
  /** `target` is an agent's id, or a role: then one agent of that role gets the message. */
  send(target: string, message: unknown): Promise<void>;
  /** Removes and returns the oldest messages, 10 unless told otherwise. */
  read<Message = Record<string, unknown>>(options?: { maxMessages?: number }): Promise<Message[]>;
}

/** Step outputs, and keyed values that all agents of a namespace share. */
export interface AgentStore {
  /** The output of a graph step that succeeded. */
  getStepOutput<Output = unknown>(workflowId: string, stepId: string): Promise<Output | undefined>;
  get<Value = unknown>(key: string): Promise<Value | undefined>;
  set(key: string, value: unknown): Promise<void>;
  delete(key: string): Promise<void>;
  /** Sorted. */
  keys(prefix?: string): Promise<string[]>;
}

/** What an `AgentStore` is a face of. The classes that users hand one to, such as `UnifiedMemory`, work on this. */
export interface StoreServices extends Pick<AgentServices, 'settings' | 'clock' | 'logger' | 'blobStorage'> {
  store: Store;
}

export const BEHIND_STORE: unique symbol = Symbol.for('jarvis.agent-store.services');

export function servicesBehind(store: AgentStore): StoreServices {
  const accepts = (value: unknown): boolean => BEHIND_STORE in Object(value);
  checkValue('The "store"', store, { expected: "an agent's store, as in { store: this.store }", accepts });
  return Reflect.get(store, BEHIND_STORE);
}

export const COMPLEXITIES = ['nano', 'standard', 'heavy'] as const;
/** The tier of model that a step needs. */
export type Complexity = (typeof COMPLEXITIES)[number];

export interface AskOptions {
  params?: Record<string, unknown>;
  context?: Record<string, unknown>;
  /** The tier of model for an `AutoAgent` to use. Any agent finds it in the task's `context`. */
  complexity?: Complexity;
  timeoutMs?: number;
}

/** What a mesh gives an agent before `setup()`. */
export interface AgentServices {
  settings: Settings;
  clock: Clock;
  /** For what the runtime's own agents keep, such as proven functions. */
  documents: Documents;
  logger: Logger;
  store: AgentStore;
  blobStorage: BlobStorage;
  mailbox: Mailbox;
  peers: PeerClient;
  hitl: Hitl;
  mesh: AgentMesh;
  /** Gives the persona in force. Missing if no profiles folder is set. */
  persona?: () => Persona | undefined;
  ask(prompt: string, options?: AskOptions): Promise<StepResult>;
  shutdownSignal: AbortSignal;
  /** Fires the signal, and takes no more messages. */
  shutDown(): void;
}

/** The mesh as its agents see it. `@jarvis/mesh` fills this in with the members of `Mesh`. */
export interface AgentMesh {
  readonly started: boolean;
}
