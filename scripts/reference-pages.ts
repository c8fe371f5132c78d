import { errorCodes, type Setting, settingGroups } from '../packages/core/src/internal.ts';

const NOTICE = '<!-- Written by `pnpm generate` from the source of @jarvis/core. -->';

/** The content of each generated page, by its path. */
export function referencePages(): Record<string, string> {
  return { 'docs/errors.md': errorsPage(), 'docs/settings.md': settingsPage() };
}

function errorsPage(): string {
  const rows = Object.entries(errorCodes)
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, meaning]) => [code(name), meaning]);
  return `${NOTICE}

# Errors

Every error is a \`JarvisError\`. Its \`message\` names the cause and the remedy, and may be reworded. Its \`code\` is stable,
so test that. It may also have a \`cause\`, \`details\` and \`retryable\`. A failed step has the code in \`errorCode\`.

${table(['Code', 'Meaning'], rows)}
`;
}

function settingsPage(): string {
  const sections = Object.entries(settingGroups).map(([title, group]) => {
    const rows = Object.entries<Setting<unknown>>(group).map(([name, setting]) => settingRow(name, setting));
    return `## ${title}\n\n${table(['Setting', 'Variable', 'Default', 'Takes', 'Meaning'], rows)}`;
  });
  return `${NOTICE}

# Settings

A setting comes from the options of \`new Mesh({ ... })\`, else from the environment, else from \`.env\`, else from its
default. Of several variables, the first that is set wins. An unknown name or a bad value throws \`INVALID_SETTING\`.

Durations are milliseconds in code and seconds in the environment: \`drainTimeoutMs: 5000\` is \`JARVISCORE_DRAIN_TIMEOUT=5\`.

${sections.join('\n\n')}
`;
}

function settingRow(name: string, setting: Setting<unknown>): string[] {
  return [code(name), setting.env.map(code).join(', '), defaultOf(setting), setting.expected, setting.description];
}

function defaultOf({ fallback, inSeconds }: Setting<unknown>): string {
  if (fallback === undefined) return '';
  return inSeconds ? `${Number(fallback) / 1000} s` : code(String(fallback));
}

function code(text: string): string {
  return `\`${text}\``;
}

function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}
