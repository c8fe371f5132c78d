export { AutoAgent, type AutoAgentOptions } from './auto-agent.ts';
