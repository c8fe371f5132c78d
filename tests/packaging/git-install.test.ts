import { pathToFileURL } from 'node:url';
import { beforeAll, test } from 'vitest';
import { copyCheckout, expectDemoToRun, expectWorkflowToRun, install, run, scratchSpace } from './helpers.ts';

const newFolder = scratchSpace();
let project: string;

beforeAll(async () => {
  const repository = await copyCheckout(newFolder('repository'));
  const git = (...args: string[]) =>
    run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-gpg-sign', '--message', 'The checkout');
  project = await install(newFolder('my app'), `git+${pathToFileURL(repository)}`);
});

test('installed from git, `npx jarvis demo` writes its report', () => expectDemoToRun(project));

test('installed from git, a workflow with sandbox steps runs', () => expectWorkflowToRun(project, 'by-import.js'));
