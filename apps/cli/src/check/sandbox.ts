import type { Settings } from '@jarvis/core';
import { JarvisError } from '@jarvis/core/internal';
import { Sandbox, Workspace } from '@jarvis/sandbox/internal';
import type { Findings } from './findings.ts';

export interface SandboxReport {
  engine: string;
  /** Where the code ran. */
  mode: 'local' | 'remote';
}

export interface ShellReport {
  workspace: string;
  mode: 'confined' | 'unconfined' | 'unavailable' | 'off';
  hasNetwork: boolean;
}

const PATIENCE_MS = 30_000;

/** Throws unless code runs. */
export async function checkSandbox(settings: Settings, findings: Findings): Promise<SandboxReport> {
  const sandbox = new Sandbox(settings);
  try {
    const outcome = await sandbox.run('result = 6 * 7', { timeoutMs: PATIENCE_MS });
    if (!outcome.ok || outcome.value !== 42) {
      const problem = outcome.ok ? 'it gave a wrong answer' : outcome.failure.message.replace(/\.$/, '');
      const message = `The sandbox cannot run a one-line program: ${problem}. Check the SANDBOX_ settings, or try another SANDBOX_ENGINE.`;
      throw new JarvisError('SANDBOX_UNAVAILABLE', message);
    }
    if (outcome.mode !== settings.sandboxMode) {
      findings.warnings.push(
        'The sandbox server is unreachable or full, so code runs on this machine. Check SANDBOX_SERVICE_URL.',
      );
    }
    return { engine: await sandbox.engine(), mode: outcome.mode };
  } finally {
    await sandbox.close();
  }
}

export function checkShell(settings: Settings, findings: Findings): ShellReport {
  const { shell, globals } = new Workspace(settings);
  const { workspace } = globals;
  if (settings.coderShell === 'off') return { workspace, mode: 'off', hasNetwork: false };
  if (shell.mode === 'unavailable') findings.warnings.push(`bash and git are not available: ${shell.problem}.`);
  if (shell.mode === 'unconfined') {
    findings.warnings.push(
      'Generated code runs bash and git with all your rights. Install bubblewrap, or set CODER_SHELL=off.',
    );
  }
  const hasNetwork = shell.mode === 'unconfined' || (shell.mode === 'confined' && settings.coderShellNetwork);
  return { workspace, mode: shell.mode, hasNetwork };
}
