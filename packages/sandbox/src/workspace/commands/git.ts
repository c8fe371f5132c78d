import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { checkValue, rules, type Settings } from '@jarvis/core/internal';
import { unavailable } from '../errors.ts';
import type { Operation } from '../files/files.ts';
import { foldersAbove } from '../paths.ts';
import type { Protection } from '../protection.ts';
import { findProgram } from './programs.ts';
import type { CommandResult } from './run-process.ts';
import type { CommandOptions, Shell } from './shell.ts';

// Code may have written whatever a hook or a helper would run.
const CONFIG = [
  'core.hooksPath=/dev/null',
  'core.fsmonitor=false',
  'commit.gpgSign=false',
  'gc.auto=0',
  'maintenance.auto=false',
  'protocol.file.allow=never',
  'submodule.recurse=false',
].flatMap((setting) => ['-c', setting]);
const BRANCH = {
  expected: 'the name of a branch, such as "fix/totals"',
  accepts: (name: unknown) => typeof name === 'string' && /^[\p{L}\p{N}_][\p{L}\p{N}_./+-]{0,200}$/u.test(name),
};
const STAND_IN = { name: 'JarvisCore', email: 'agent@jarviscore.invalid' };

interface Repository {
  git(args: string[], options?: CommandOptions): Promise<CommandResult>;
  /** Gives `use` the lines of a short status, less those of protected files. */
  withChanges(use: (lines: string[]) => Promise<CommandResult>): Promise<CommandResult>;
}

export function canPush({ coderShellNetwork, coderGitToken }: Settings): boolean {
  return coderShellNetwork || coderGitToken !== undefined;
}

/** The host functions `git.*`. Code gives names and messages, never options, so it cannot read the repository's files. */
export function gitOperations(shell: Shell, protection: Protection, settings: Settings): Record<string, Operation> {
  const { root } = protection;

  const operation =
    (work: (repository: Repository, args: unknown[]) => Promise<CommandResult>): Operation =>
    (args, signal) =>
      shell.watch(signal, async (run, { guarded }) => {
        if (!guarded.get(join(root, '.git'))?.isFolder) {
          throw unavailable(
            'The workspace has no .git folder. The user can set CODER_WORKSPACE to the top of a clone.',
          );
        }
        const git: Repository['git'] = (words, options) =>
          run(['git', '--literal-pathspecs', ...CONFIG, ...words], {
            network: false,
            ...options,
            withGit: true,
            env: { GIT_TERMINAL_PROMPT: '0', GIT_CONFIG_GLOBAL: '/dev/null', ...options?.env },
          });
        const isOpen = (path: string): boolean =>
          protection.accessTo(path) === 'open' && ![path, ...foldersAbove(root, path)].some((at) => guarded.has(at));
        const withChanges: Repository['withChanges'] = async (use) => {
          const status = await git(['status', '--porcelain', '-z', '-uall', '--no-renames', '--ignore-submodules']);
          if (!status.success) return { ...status, stdout: '' };
          const lines = status.stdout.split('\0');
          if (lines.pop()) throw unavailable('Too many files have changed for git to list. Add some to .gitignore.');
          return use(lines.filter((line) => isOpen(join(root, line.slice(3)))));
        };
        const result = await work({ git, withChanges }, args);
        return { ...result, branch: (await git(['branch', '--show-current'])).stdout.trim() || null };
      });

  return {
    'git.status': operation(({ withChanges }) =>
      withChanges(async (lines) => printing(lines.map((line) => `${line}\n`).join(''))),
    ),
    'git.diff': operation(({ git, withChanges }) =>
      withChanges(async (lines) => {
        const tracked = lines.filter((line) => !line.startsWith('??')).map((line) => line.slice(3));
        if (tracked.length === 0) return printing('');
        return git(['diff', '--no-ext-diff', '--no-textconv', '--no-color', 'HEAD', '--', ...tracked]);
      }),
    ),
    'git.checkoutBranch': operation(async ({ git }, [name]) => {
      checkValue('The first argument', name, BRANCH);
      const known = await git([
        'for-each-ref',
        '--format=%(refname)',
        `refs/heads/${name}`,
        `refs/remotes/origin/${name}`,
      ]);
      const exists = known.stdout.split('\n').includes(`refs/heads/${name}`);
      const start = known.stdout.split('\n').filter((ref) => ref === `refs/remotes/origin/${name}`);
      return git(exists ? ['switch', String(name)] : ['switch', '--no-track', '--create', String(name), ...start]);
    }),
    'git.addAll': operation(({ git, withChanges }) =>
      withChanges((lines) =>
        git(['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], {
          input: lines.map((line) => `${line.slice(3)}\0`).join(''),
        }),
      ),
    ),
    'git.commit': operation(async ({ git }, [message]) => {
      checkValue('The message of a commit', message, rules.name);
      const author = await Promise.all([identity(root, 'name'), identity(root, 'email')]);
      const result = await git([...author.flat(), 'commit', '--file=-', '-uno'], { input: String(message) });
      // Git would go on to list protected files as changed, since they are hidden from it.
      const isEmpty = result.returncode === 1 && result.stderr === '';
      return isEmpty ? { ...result, stdout: '', stderr: 'Nothing is staged. Call git.addAll() first.' } : result;
    }),
    'git.push': operation(({ git }, [branch = 'HEAD']) => push(git, branch, settings)),
    'git.describePr': operation(async ({ git }, [title, body = '']) => {
      checkValue('The title', title, rules.name);
      checkValue('The body', body, rules.text);
      const log = await git(['log', '--max-count=50', '--format=%h %s', 'HEAD', '--not', '--remotes=origin/HEAD*']);
      return { ...log, title, body };
    }),
  };
}

async function push(git: Repository['git'], branch: unknown, settings: Settings): Promise<CommandResult> {
  checkValue('The first argument', branch, BRANCH);
  if (!canPush(settings)) {
    throw unavailable('git.push has no network. The user can set CODER_GIT_TOKEN, or CODER_SHELL_NETWORK=true.');
  }
  const origin = await git(['remote', 'get-url', '--push', 'origin']);
  if (!origin.success) return origin;
  const url = URL.parse(origin.stdout.trim());
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw unavailable('git.push needs a remote "origin" with an http or https URL. The user can push the branch.');
  }
  const token = settings.coderGitToken;
  const login = token && Buffer.from(token.includes(':') ? token : `x-access-token:${token}`).toString('base64');
  const env = login && {
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: `http.${url.origin}/.extraHeader`,
    GIT_CONFIG_VALUE_0: `Authorization: Basic ${login}`,
  };
  // A redirect would take the header to another host.
  const words = ['-c', 'http.followRedirects=false', 'push', 'origin', String(branch)];
  const result = await git(words, { network: true, env: env || {} });
  const secrets = [token, login, url.password || url.username].filter(Boolean) as string[];
  const redact = (text: string): string => secrets.reduce((left, secret) => left.replaceAll(secret, '***'), text);
  return { ...result, stdout: redact(result.stdout), stderr: redact(result.stderr) };
}

/** The user's own, which a confined git cannot see. */
function identity(root: string, field: 'name' | 'email'): Promise<string[]> {
  return new Promise((resolve) => {
    const done = (value: string): void => resolve(['-c', `user.${field}=${value.trim() || STAND_IN[field]}`]);
    const program = findProgram('git', root);
    if (!program) done('');
    else execFile(program, ['config', `user.${field}`], { cwd: root, timeout: 10_000 }, (_, stdout) => done(stdout));
  });
}

function printing(stdout: string): CommandResult {
  return { success: true, stdout, stderr: '', returncode: 0 };
}
