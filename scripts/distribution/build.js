import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { resolveImport, rewriteImports } from './imports.js';
import { readManifest, readPackages, root, sourceFiles } from './workspace.js';

/**
 * Compiles every package into the root's `dist/`, one folder each. Nothing is bundled, because the sandbox finds its
 * worker beside its own modules.
 * @returns {void}
 */
export function buildDistribution() {
  // Inside the checkout, so that the compiler finds the root's node_modules.
  const stage = mkdtempSync(join(root, '.stage-'));
  try {
    copySources(stage);
    provideTools(stage);
    compile(stage);
    rmSync(join(root, 'dist'), { recursive: true, force: true });
    renameSync(join(stage, 'dist'), join(root, 'dist'));
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

/**
 * Lays the packages out as one tree in which they import each other by path.
 * @param {string} stage
 * @returns {void}
 */
function copySources(stage) {
  const packages = readPackages();
  const places = new Map(
    [{ id: '.', folder: root }, ...packages].flatMap(({ id, folder }) =>
      sourceFiles(folder).map((file) => [file, join(id, relative(join(folder, 'src'), file))]),
    ),
  );
  for (const [file, place] of places) {
    const isCode = file.endsWith('.ts');
    const copy = join(stage, isCode ? 'src' : 'dist', place);
    mkdirSync(dirname(copy), { recursive: true });
    if (!isCode) {
      copyFileSync(file, copy);
      continue;
    }
    const code = rewriteImports(readFileSync(file, 'utf8'), (specifier) => {
      const target = places.get(resolveImport(specifier, file, packages) ?? '');
      return target ? specifierOf(relative(dirname(place), target)) : specifier;
    });
    writeFileSync(copy, code);
  }
}

/**
 * @param {string} path
 * @returns {string}
 */
function specifierOf(path) {
  const built = path.replaceAll(sep, '/').replace(/\.ts$/, '.js');
  return built.startsWith('../') ? built : `./${built}`;
}

/**
 * `npm pack` installs nothing first, so a fresh clone has no compiler.
 * @param {string} stage
 * @returns {void}
 */
function provideTools(stage) {
  const { dependencies, peerDependencies, devDependencies = {} } = readManifest(root);
  const tools = Object.fromEntries(
    Object.entries(devDependencies).filter(([name]) => /^(typescript$|@types\/)/.test(name)),
  );
  const needed = { ...dependencies, ...peerDependencies, ...tools };
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ type: 'module', dependencies: needed }));
  if (Object.keys(needed).every((name) => existsSync(join(root, 'node_modules', name)))) return;

  const npm = process.env.npm_execpath;
  if (!npm?.endsWith('npm-cli.js')) throw new Error('The dependencies are not installed. Run `pnpm install` first.');
  // The flags of the npm command that is running this script reach the install through the environment.
  const undo = ['--no-dry-run', '--no-global', '--include=optional'];
  const quiet = ['--no-audit', '--no-fund', '--loglevel=error'];
  runNode([npm, 'install', '--prefix', stage, '--ignore-scripts', ...undo, ...quiet], stage);
}

/**
 * @param {string} stage
 * @returns {void}
 */
function compile(stage) {
  const config = {
    extends: '../tsconfig.base.json',
    compilerOptions: { rootDir: 'src', outDir: 'dist' },
    include: ['src'],
  };
  writeFileSync(join(stage, 'tsconfig.json'), JSON.stringify(config));
  const typescript = dirname(createRequire(join(stage, 'package.json')).resolve('typescript/package.json'));
  runNode([join(typescript, 'bin/tsc')], stage);
}

/**
 * All output goes to standard error: callers of `npm pack` read its standard output.
 * @param {string[]} args
 * @param {string} cwd
 * @returns {void}
 */
function runNode(args, cwd) {
  execFileSync(process.execPath, args, { cwd, stdio: ['ignore', 2, 2] });
}
