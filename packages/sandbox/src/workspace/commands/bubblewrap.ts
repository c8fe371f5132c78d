import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { unavailable } from '../errors.ts';
import { foldersAbove, isInside } from '../paths.ts';
import type { Protection } from '../protection.ts';
import { findProgram } from './programs.ts';
import type { Survey } from './survey.ts';

const NODE_FOLDER = '/run/node';
export const CONFINED_PATH = `${NODE_FOLDER}:/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin`;

// Programs and their libraries. Not all of /usr and /etc, where applications and keys live too.
const PARTS = ['bin', 'sbin', 'lib', 'lib32', 'lib64', 'libexec', 'share', 'include'];
const SYSTEM = [
  ...['', '/usr', '/usr/local'].flatMap((prefix) => PARTS.map((part) => `${prefix}/${part}`)),
  ...['alternatives', 'ld.so.cache', 'fonts', 'ssl/certs', 'ssl/openssl.cnf', 'pki/tls/certs'].map(inEtc),
];
const NETWORK = ['resolv.conf', 'hosts', 'nsswitch.conf', 'pki/ca-trust', 'ca-certificates'].map(inEtc);
// Bubblewrap takes 9,000 arguments.
const MOST_ARGUMENTS = 8000;

export type Bubblewrap = { program: string } | { problem: string };

const probed = new Map<string, Bubblewrap>();

/** Being installed is not enough: containers and some distributions deny it the namespaces that it needs. */
export function findBubblewrap(root: string): Bubblewrap {
  if (process.platform !== 'linux') return { problem: 'bubblewrap runs only on Linux' };
  const program = findProgram('bwrap', root);
  if (!program) return { problem: 'bubblewrap is not installed (apt-get install bubblewrap)' };
  const result = probed.get(program) ?? probe(program);
  probed.set(program, result);
  return result;
}

function probe(program: string): Bubblewrap {
  const { status, stderr, error } = spawnSync(program, [...system(false), 'bash', '-c', ':'], {
    env: { PATH: CONFINED_PATH },
    encoding: 'utf8',
    timeout: 10_000,
  });
  if (status === 0) return { program };
  const reason = error?.message ?? stderr.trim().split('\n')[0];
  return { problem: `bubblewrap is installed but cannot run here, as when user namespaces are denied (${reason})` };
}

/** The arguments that show a command the system's programs and the workspace, and nothing else. */
export function confinement(protection: Protection, { guarded, links }: Survey, network: boolean): string[] {
  const { root, dataFolders } = protection;
  const amongPrograms = [process.cwd(), ...dataFolders].filter(
    (path) => SYSTEM.some((folder) => path !== folder && isInside(folder, path)) && existsSync(path),
  );
  // A mount point cannot be renamed, so nothing protected can be carried off under another path.
  const pinned = new Set([...guarded.keys(), ...links.keys()].flatMap((path) => foldersAbove(root, path)));
  const mounts = [...new Set([...pinned, ...guarded.keys()])].sort().flatMap((path) => {
    const { access, isFolder } = guarded.get(path) ?? {};
    if (access !== 'hidden') return [access ? '--ro-bind' : '--bind', path, path];
    return isFolder ? ['--tmpfs', path] : ['--ro-bind', '/dev/null', path];
  });
  const emptied = [...guarded].filter(([, { access, isFolder }]) => access === 'hidden' && isFolder);
  const all = [
    ...system(network),
    ...amongPrograms.flatMap((path) => ['--tmpfs', path]),
    ...['--bind', root, root, ...mounts],
    ...emptied.flatMap(([path]) => ['--remount-ro', path]),
    ...['--remount-ro', '/', '--chdir', root, '--'],
  ];
  if (all.length <= MOST_ARGUMENTS) return all;
  throw unavailable(
    `The workspace holds ${guarded.size} protected files and hard links, which is too many to hide from a command. ` +
      'Set CODER_WORKSPACE to a smaller folder, or name their folders in CODER_HIDDEN_PATHS.',
  );
}

function system(network: boolean): string[] {
  return [
    ...['--unshare-all', '--unshare-user', '--cap-drop', 'ALL', '--die-with-parent', '--new-session'],
    ...(network ? ['--share-net'] : []),
    ...[...SYSTEM, ...(network ? NETWORK : [])].filter(existsSync).flatMap((path) => ['--ro-bind', path, path]),
    ...['--ro-bind', process.execPath, `${NODE_FOLDER}/node`],
    // Root needs no capability to change the kernel's settings in /proc.
    ...['--proc', '/proc', '--remount-ro', '/proc', '--dev', '/dev', '--tmpfs', '/tmp'],
  ];
}

function inEtc(path: string): string {
  return `/etc/${path}`;
}
