export { connect, createClient, keyPrefix } from './connection.ts';
