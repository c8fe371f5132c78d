import { count, duration } from '../terminal/format.ts';
import { bold, dim, green, type Line, paragraph, red, table, yellow } from '../terminal/text.ts';
import type { BlobsReport } from './blobs.ts';
import type { ModelsReport, ProviderReport } from './models.ts';
import type { PeersReport } from './peers.ts';
import type { Report } from './report.ts';
import type { ShellReport } from './sandbox.ts';
import type { ChangedSetting } from './settings.ts';
import type { StoreReport } from './store.ts';

const SHELL_MODES: Record<ShellReport['mode'], Line> = {
  confined: 'confined by bubblewrap',
  unconfined: yellow('not confined'),
  unavailable: yellow('not available'),
  off: 'off',
};

export function describeReport(report: Report): Line[] {
  const { version, node, settings, models, store, faults, warnings } = report;
  const notes = [
    ...warnings.flatMap((text) => labelled(yellow('warning: '), text)),
    ...faults.flatMap((text) => labelled(red('fault: '), text)),
  ];
  return [
    [bold(`JarvisCore ${version}`), dim(` on Node ${node}`)],
    ...(models ? describeModels(models) : []),
    ...(store ? section('Store', [...storeRows(store), blobsRow(report.blobs)]) : []),
    ...(report.peers ? section('Other nodes', peersRows(report.peers)) : []),
    ...(settings ? section('Sandbox', sandboxRows(report)) : []),
    ...(settings ? section('Settings that differ from their defaults', settings.map(settingRow)) : []),
    ...(notes.length > 0 ? ['', ...notes] : []),
    '',
    report.ok ? green('No faults.') : red(`${count(faults.length, 'fault')}.`),
  ];
}

function describeModels({ providers, tiers }: ModelsReport): Line[] {
  const tierRows = tiers.map(({ tier, provider, model, hasPrice }) => [
    tier,
    provider,
    model,
    hasPrice ? dim('priced') : yellow('no price'),
  ]);
  return [
    ...section('Providers, in order', providers.map(providerRow)),
    ...(tiers.length > 0 ? section('Tiers', tierRows) : []),
  ];
}

function providerRow({ name, address, call }: ProviderReport): Line[] {
  if (!call) return [name, address, dim('not called: add --validate-llm')];
  const { ok, model, durationMs = 0 } = call;
  return [name, address, ok ? green(`${model} answered in ${duration(durationMs)}`) : red(`${model} failed`)];
}

function storeRows({ dataFolder, redis, database, exists, namespace, durability }: StoreReport): Line[][] {
  if (redis) {
    return [
      ['Redis', [redis, exists ? '' : red(' (cannot be used)')]],
      ['Namespace', namespace],
      ['Data folder', dataFolder],
    ];
  }
  return [
    ['Data folder', dataFolder],
    ['Database', database ? [database, dim(exists ? '' : ' (made at the first start)')] : 'in memory'],
    ['Durability', durability],
    ['Namespace', namespace],
  ];
}

function peersRows(peers: PeersReport): Line[][] {
  if (peers.via !== 'p2p') return peers.via === 'redis' ? [['Found through', 'Redis']] : [];
  const { bindHost, bindPort, endpoint, seedNodes, hasSecret } = peers;
  return [
    ['Listens on', `${bindHost}, ${bindPort === 0 ? 'any free port' : `port ${bindPort}`}`],
    ...(endpoint ? [['Reached at', endpoint]] : []),
    ['Seeds', seedNodes.join(', ') || dim('none')],
    ['Traffic', hasSecret ? 'authenticated and encrypted' : 'not encrypted'],
  ];
}

function blobsRow(blobs: BlobsReport | undefined): Line[] {
  if (!blobs) return ['Blobs', red('cannot be used')];
  const isToBeMade = blobs.backend === 'azure' && !blobs.exists;
  return ['Blobs', [blobs.address, dim(isToBeMade ? ' (made at the first start)' : '')]];
}

function sandboxRows({ sandbox, shell }: Report): Line[][] {
  const engine = ['Engine', sandbox ? `${sandbox.engine} (${sandbox.mode})` : red('runs no code')];
  if (!shell) return [engine];
  const network = shell.mode === 'confined' ? `, ${shell.hasNetwork ? 'with' : 'without'} the network` : '';
  return [engine, ['Workspace', shell.workspace], ['bash and git', [SHELL_MODES[shell.mode], network]]];
}

function settingRow({ variable, source, value }: ChangedSetting): Line[] {
  return [variable, dim(source), value];
}

function section(title: string, rows: Line[][]): Line[] {
  return ['', bold(title), ...table(rows.length > 0 ? rows : [[dim('none')]])];
}

function labelled(label: Line, text: string): Line[] {
  return paragraph(text).map((line, index) => [index === 0 ? label : '  ', line]);
}
