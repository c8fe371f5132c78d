import { checkPersonas } from '@jarvis/workflow/internal';
import { version } from '../version.ts';
import { type BlobsReport, checkBlobs } from './blobs.ts';
import { Findings } from './findings.ts';
import { checkModels, type ModelsReport } from './models.ts';
import { checkPeers, type PeersReport } from './peers.ts';
import { checkSandbox, checkShell, type SandboxReport, type ShellReport } from './sandbox.ts';
import { type ChangedSetting, readSettings } from './settings.ts';
import { checkStore, type StoreReport } from './store.ts';

/** What `--json` prints. A part that could not be found out is missing, and a fault says why. */
export interface Report {
  ok: boolean;
  version: string;
  node: string;
  settings?: ChangedSetting[];
  models?: ModelsReport;
  store?: StoreReport;
  peers?: PeersReport;
  blobs?: BlobsReport;
  sandbox?: SandboxReport;
  shell?: ShellReport;
  faults: string[];
  warnings: string[];
}

export async function makeReport(validatesLlm: boolean): Promise<Report> {
  const findings = new Findings();
  const read = await findings.attempt(readSettings);
  const parts = read && {
    settings: read.changed,
    models: await findings.attempt(() => checkModels(read.settings, validatesLlm, findings)),
    store: await checkStore(read.settings, findings),
    peers: await findings.attempt(() => checkPeers(read.settings, findings)),
    blobs: await findings.attempt(() => checkBlobs(read.settings, findings)),
    sandbox: await findings.attempt(() => checkSandbox(read.settings, findings)),
    shell: await findings.attempt(() => checkShell(read.settings, findings)),
  };
  const { faults, warnings } = findings;
  if (read?.settings.profilesDir) {
    const personas = checkPersonas(read.settings.profilesDir);
    faults.push(...personas.faults);
    warnings.push(...personas.warnings);
  }
  return { ok: faults.length === 0, version: version(), node: process.versions.node, ...parts, faults, warnings };
}
