import { byteSize, count } from '../../terminal/format.ts';
import { labelOf } from '../packages/group.ts';
import { type Findings, worthALook } from './findings.ts';
import { literal, section } from './markdown.ts';

const LARGEST_LISTED = 20;

export function markdownReport({ inventory, licences, sizes, scripts, duplicates }: Findings, now: Date): string {
  const { folder, packages, linked, unreadable } = inventory;
  const share = (bytes: number): string => `${((100 * bytes) / (sizes.totalBytes || 1)).toFixed(1)}%`;
  const parts = [
    '# Package audit',
    `${count(packages.length, 'package')} and ${byteSize(sizes.totalBytes)} in ${literal(folder)}, at ${now.toISOString()}.`,
    linked.length > 0 && `The project's own linked packages are left out: ${linked.map(literal).join(', ')}.`,
    section(
      'Licences',
      ['Licence', 'Terms', 'Packages'],
      licences.map((use) => [literal(use.licence), use.terms, String(use.packages.length)]),
      'No packages are installed.',
    ),
    section(
      'Licences worth a look',
      ['Package', 'Licence', 'Terms'],
      worthALook(licences).flatMap((use) =>
        use.packages.map((label) => [literal(label), literal(use.licence), use.terms]),
      ),
      'No package has a licence that is missing or not permissive.',
    ),
    section(
      'Largest packages',
      ['Package', 'Size', 'Share'],
      sizes.packages.slice(0, LARGEST_LISTED).map((it) => [literal(labelOf(it)), byteSize(it.bytes), share(it.bytes)]),
      'No packages are installed.',
    ),
    section(
      'Install scripts',
      ['Package', 'Hook', 'Command'],
      scripts.flatMap((use) =>
        Object.entries(use.scripts).map(([hook, run]) => [literal(labelOf(use)), hook, literal(run)]),
      ),
      'No package runs a script when it is installed.',
    ),
    section(
      'Duplicated versions',
      ['Package', 'Versions'],
      duplicates.map(({ name, versions }) => [literal(name), versions.map(literal).join(', ')]),
      'No package is installed in more than one version.',
    ),
    section(
      'Could not be read',
      ['Path', 'Why'],
      unreadable.map(({ path, reason }) => [literal(path), literal(reason)]),
      'Every package was read.',
    ),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
