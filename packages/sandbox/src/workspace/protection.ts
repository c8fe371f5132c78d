import { readdirSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { Settings } from '@jarvis/core/internal';
import { isInside, realPathOrSame } from './paths.ts';

export type Access = 'open' | 'read-only' | 'hidden';

/** The ending of what a command made under a protected name. */
export const SET_ASIDE = '.jarvis-blocked';

const HIDDEN = names(`
  .env* *.env .dev.vars .git .jarvis *${SET_ASIDE}
  .npmrc .yarnrc .yarnrc.yml .pypirc .netrc _netrc .pgpass .git-credentials .gitconfig .mcp.json .vault-token .*_history
  .ssh .gnupg .aws .azure .kube .docker .secrets secrets.json secrets.yaml secrets.yml secrets.toml
  credentials.json client_secret*.json service-account*.json service_account*.json
  id_rsa id_dsa id_ecdsa id_ed25519 *.pem *.key *.p12 *.pfx *.jks *.tfstate *.tfstate.backup *.tfvars`);
const PACKAGES = names('node_modules .venv');
// Other programs run what is in these without being asked to.
const RUN_LATER = names(`
  .husky .githooks .gitmodules .pre-commit-config.yaml lefthook.yml .lefthook.yml
  .github .gitlab-ci.yml .circleci .vscode .idea .devcontainer .claude .cursor
  .pnpmfile.* .yarn .pnp.* .bashrc .bash_profile .zshrc .zshenv .zprofile .profile`);

/** Which paths of a workspace code may use. The files API and the mounts of a command both follow it. */
export class Protection {
  readonly root: string;
  /** The runtime's own folders, wherever they are. */
  readonly dataFolders: string[];
  readonly #places = new Map<string, Access>();

  constructor(root: string, settings: Settings) {
    this.root = root;
    const data = dataFoldersOf(settings);
    this.dataFolders = data.map(realPathOrSame);
    for (const path of [...data, ...settings.coderHiddenPaths.map((path) => resolve(root, path))]) {
      this.#protect(join(realPathOrSame(dirname(path)), basename(path)), 'hidden');
      this.#protect(realPathOrSame(path), 'hidden');
    }
  }

  /** Goes by the path as it is written, which must be absolute and inside the workspace. */
  accessTo(path: string): Access {
    const way = fold(relative(this.root, path));
    const parts = way.split(sep).map(plainName);
    const places = [...this.#places].flatMap(([place, access]) => (`${way}${sep}`.startsWith(place) ? access : []));
    if (places.includes('hidden') || parts.some((name) => HIDDEN.test(name))) return 'hidden';
    return places.length > 0 || parts.some((name) => PACKAGES.test(name) || RUN_LATER.test(name))
      ? 'read-only'
      : 'open';
  }

  /** Gives what protected links lead to the same protection, for good. Says whether that was news. */
  followLinks(links: Iterable<string>): boolean {
    const known = this.#places.size;
    for (const link of links) {
      const access = this.accessTo(link);
      const target = realPathOrSame(link);
      if (access !== 'open' && target !== this.root) this.#protect(target, access);
    }
    return this.#places.size > known;
  }

  /** A `.env` is often a link to a file with an ordinary name. */
  followTopLinks(): void {
    const links = readdirSync(this.root, { withFileTypes: true }).filter((entry) => entry.isSymbolicLink());
    this.followLinks(links.map(({ name }) => join(this.root, name)));
  }

  #protect(path: string, access: Access): void {
    if (!isInside(this.root, path)) return;
    const place = `${fold(relative(this.root, path))}${sep}`;
    if (this.#places.get(place) !== 'hidden') this.#places.set(place, access);
  }
}

/** Whether a path is, or is in, a folder of installed packages. */
export function isInPackages(root: string, path: string): boolean {
  return relative(root, path)
    .split(sep)
    .some((name) => PACKAGES.test(name));
}

/** With the personas, by which code could instruct the agents. */
function dataFoldersOf({ dataDir, storageBasePath, hitlInboxDir, telemetryTraceDir, profilesDir }: Settings): string[] {
  return [dataDir, storageBasePath, hitlInboxDir, telemetryTraceDir, profilesDir].flatMap((path) =>
    path ? resolve(path) : [],
  );
}

/** Some file systems ignore case, the form of an accent, and invisible characters. */
function fold(path: string): string {
  return path
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .toLowerCase();
}

/** Windows ignores a stream's name, and dots and spaces at the end. */
function plainName(name: string): string {
  return name.replace(/:.*/s, '').replace(/(?<![. ])[. ]+$/, '');
}

function names(patterns: string): RegExp {
  const choices = patterns.trim().replaceAll('.', '\\.').replaceAll('*', '.*').split(/\s+/);
  return new RegExp(`^(?:${choices.join('|')})$`, 's');
}
