export { connect, createClient, keyPrefix } from './connection.ts';
export { createTransport } from './nodes/transport.ts';
export { createJobQueue } from './queues/job-queue.ts';
export { openRedisStore } from './store/open.ts';
