import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { startProcess } from '../support/process.ts';
import { project } from './helpers.ts';

const EXAMPLE = fileURLToPath(new URL('../../examples/docs-check', import.meta.url));

const DOCS = {
  'docs/README.md': '[Guide](my%20guide.md#top), [gone](gone.md), [mail](mailto:a@example.com)\n\n`[code](no.md)`',
  'docs/my guide.md': '![Diagram][d]\n\n[d]: img/flow.png',
  'docs/notes/lost.md': '[Home](../README.md) [Me](lost.md)',
};
const VERDICT = {
  pageCount: 3,
  brokenLinks: ['README.md → gone.md', 'my guide.md → img/flow.png'],
  orphans: ['notes/lost.md'],
};

test('the docs-check app finds broken links and orphans', async () => {
  const { folder } = project(DOCS);
  const { code, stdout, stderr } = await startProcess(join(EXAMPLE, 'main.ts'), ['docs'], { cwd: folder }).ended;
  expect({ code, stderr }).toEqual({ code: 1, stderr: '' });
  expect(JSON.parse(stdout)).toEqual(VERDICT);
});

test('jarvis run finds the same with its workflow and agents', async () => {
  const { jarvis, read } = project(DOCS);
  const files = [join(EXAMPLE, 'workflow.yaml'), '--agents', join(EXAMPLE, 'agents.ts')];
  const end = await jarvis('run', ...files, '--input', '{"folder": "docs"}', '--output', 'out.json');
  expect(end).toMatchObject({ code: 0, stderr: '' });
  expect(JSON.parse(read('out.json')).steps.at(-1).output).toEqual(VERDICT);
});
