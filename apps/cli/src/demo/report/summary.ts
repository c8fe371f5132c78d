import { byteSize, count } from '../../terminal/format.ts';
import { bold, cyan, dim, fit, green, type Line, printable, table, yellow } from '../../terminal/text.ts';
import { type Findings, worthALook } from './findings.ts';

const MOST_NAMED = 3;
const WIDEST_NAME = 32;
const WIDEST_LIST = 44;
const WIDEST_BAR = 16;

/** The findings in a dozen lines, for the terminal. */
export function summary({ inventory, licences, sizes, scripts, duplicates }: Findings): Line[] {
  const total = inventory.packages.length;
  const heading = ['  ', bold(`${count(total, 'package')}, ${byteSize(sizes.totalBytes)}`)];
  const doubtful = worthALook(licences);
  const doubtfulCount = doubtful.reduce((sum, { packages }) => sum + packages.length, 0);
  const unreadable = inventory.unreadable.map(({ path }) => path);

  const rows: Line[][] = [
    [
      'Licences',
      some(
        licences.map(({ licence, packages }) => `${short(licence)} ${packages.length}`),
        60,
      ) || 'none',
    ],
    [
      'Worth a look',
      finding(
        doubtfulCount,
        doubtful.map(({ licence, terms }) => (terms === 'missing' ? 'no licence' : licence)),
      ),
    ],
    [
      'Install scripts',
      finding(
        scripts.length,
        scripts.map(({ name }) => name),
      ),
    ],
    [
      'Duplicated',
      finding(
        duplicates.length,
        duplicates.map(({ name }) => name),
      ),
    ],
    ...(unreadable.length > 0 ? [['Unreadable', finding(unreadable.length, unreadable)]] : []),
    ...largest(sizes).map((line, index) => [index === 0 ? 'Largest' : '', line]),
  ];
  return [heading, '', ...table(rows)];
}

function finding(amount: number, names: readonly string[]): Line {
  return amount === 0 ? green('none') : [yellow(count(amount, 'package')), dim(`  ${some(names, WIDEST_LIST)}`)];
}

/** As many of the names as fit, and how many more there are. */
function some(names: readonly string[], columns: number): string {
  const listOf = (shown: number): string => {
    const more = names.length > shown ? [`${names.length - shown} more`] : [];
    return [...names.slice(0, shown).map((name) => fit(printable(name), columns - 10)), ...more].join(', ');
  };
  let shown = Math.min(names.length, MOST_NAMED + 1);
  while (shown > 1 && listOf(shown).length > columns) shown--;
  return listOf(shown);
}

function largest({ packages }: Findings['sizes']): Line[] {
  const most = packages[0]?.bytes || 1;
  return packages.slice(0, MOST_NAMED).map(({ name, bytes }) => {
    const bar = '█'.repeat(Math.max(1, Math.round((WIDEST_BAR * bytes) / most)));
    return [cyan(bar.padEnd(WIDEST_BAR)), byteSize(bytes).padStart(9), '  ', dim(short(name))];
  });
}

function short(text: string): string {
  return fit(printable(text), WIDEST_NAME);
}
