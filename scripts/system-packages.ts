// Vitest's global set-up: gets the system packages that suites need, or says what is skipped without them.
import { spawnSync } from 'node:child_process';
import type { ProvidedContext } from 'vitest';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    hasBubblewrap: boolean;
    hasChromium: boolean;
    hasRedis: boolean;
  }
}

interface Need {
  /** What suites ask for with `inject`. */
  key: keyof ProvidedContext;
  debianPackage: string;
  /** Succeeds if the package works. */
  probe: [string, ...string[]];
  suites: string;
  /** What to do if it is installed and does not work. */
  remedy: string;
}

const NEEDS: Need[] = [
  {
    key: 'hasBubblewrap',
    debianPackage: 'bubblewrap',
    probe: ['bwrap', '--unshare-all', '--unshare-user', '--ro-bind', '/', '/', '--proc', '/proc', 'true'],
    suites: 'the confined commands in tests/sandbox/commands.test.ts, and tests/sandbox/git.test.ts',
    remedy:
      'allow user namespaces (Ubuntu: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0; Docker: --privileged)',
  },
  {
    key: 'hasChromium',
    debianPackage: 'chromium',
    probe: ['chromium', '--version'],
    suites: 'the tests in tests/browser that drive a browser',
    remedy: 'install it again',
  },
  {
    key: 'hasRedis',
    debianPackage: 'redis-server',
    probe: ['redis-server', '--version'],
    suites: 'the tests that start a Redis',
    remedy: 'install it again',
  },
];

export function setup(project: TestProject): () => void {
  const notices = NEEDS.flatMap((need) => {
    const problem = provide(need);
    project.provide(need.key, problem === undefined);
    return problem === undefined ? [] : `\nSkipped: ${need.suites}.\n${problem}`;
  });
  // At the end, where it is read.
  return () => {
    for (const notice of notices) console.warn(notice);
    if (notices.length > 0 && process.env.CI) throw new Error('In CI, a suite that has to be skipped is a failure.');
  };
}

function provide({ debianPackage, probe: [program, ...args], remedy }: Need): string | undefined {
  const probe = (): { status: number | null; stderr: string; error?: Error } =>
    spawnSync(program, args, { encoding: 'utf8', timeout: 30_000 });
  let result = probe();
  if (result.error && install(debianPackage)) result = probe();
  if (result.status === 0) return undefined;
  if (result.error) {
    return `${debianPackage} is not installed. To run them, on Linux: sudo apt-get install ${debianPackage}`;
  }
  return `${debianPackage} is installed but cannot run here (${result.stderr.trim()}). To run them, ${remedy}.`;
}

function install(name: string): boolean {
  if (process.getuid?.() !== 0 || !apt('--version')) return false;
  console.warn(`Installing ${name}, which some tests need.`);
  const words = ['install', '--yes', '--no-install-recommends', name];
  return apt(...words) || (apt('update') && apt(...words));
}

function apt(...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const options = ['-o', 'DPkg::Lock::Timeout=60'];
  return spawnSync('apt-get', [...options, ...args], { env, stdio: 'ignore', timeout: 300_000 }).status === 0;
}
