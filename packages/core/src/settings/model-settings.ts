import { httpUrl, setting } from './setting.ts';

export const modelSettings = {
  llmEndpoint: setting(
    httpUrl,
    ['LLM_ENDPOINT', 'VLLM_ENDPOINT'],
    'An OpenAI-compatible server, with or without `/v1`.',
  ),
};
