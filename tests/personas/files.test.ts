import { mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { blockOf, expertIn, follow, profiles } from './helpers.ts';

const manual = readFileSync(new URL('../../docs/personas.md', import.meta.url), 'utf8');
const [EXAMPLE, BLOCK] = ['yaml', 'markdown'].map((kind) => manual.split(`\`\`\`${kind}\n`)[1].split('\n```')[0]);

test.each([
  ['as it stands', EXAMPLE],
  ['with a byte-order mark and Windows line ends', `\ufeff${EXAMPLE.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${EXAMPLE}`, 'utf16le')],
])("the manual's example gives the manual's block, %s", (_, content) => {
  const { block, errors, warnings } = follow(profiles(content).profilesDir);
  expect([block(), ...errors, ...warnings]).toEqual([BLOCK]);
});

test('values are kept as they were typed', () => {
  const text =
    'expertise: tax\nowns:\ndomain_facts: { rate: 1.10, hubs: [NO, SE] }\nsops:\n- Rule: check\n-\n- |\n  a\n  b';
  expect(follow(profiles(text).profilesDir).block()).toBe(
    `${blockOf('tax')}\n\n### Context\n- rate: 1.10\n- hubs: NO; SE\n\n### Operating Procedures\n1. Rule: check\n2. a\n   b`,
  );
});

describe.each([
  ['just saved', 0],
  ['saved long ago', 60_000],
])('a file that was %s is followed', (_, ageMs) => {
  function age() {
    vi.setSystemTime(Date.now() + ageMs);
    onTestFinished(() => void vi.useRealTimers());
  }

  test('when it is created, saved in place, renamed over and deleted', () => {
    age();
    const { profilesDir, file, save } = profiles();
    const { block, errors } = follow(profilesDir);
    expect(block()).toBeUndefined();
    save(expertIn('tax'));
    expect(block()).toBe(blockOf('tax'));
    save(expertIn('laws'));
    expect(block()).toBe(blockOf('laws'));
    writeFileSync(`${file}~`, expertIn('arts'));
    renameSync(`${file}~`, file);
    expect(block()).toBe(blockOf('arts'));
    rmSync(file);
    expect([block(), errors]).toEqual([undefined, []]);
  });

  test('when a link above it is swapped, as in a ConfigMap', () => {
    age();
    const { profilesDir, file } = profiles();
    const publish = (subject: string) => {
      mkdirSync(join(profilesDir, `..${subject}`));
      writeFileSync(join(profilesDir, `..${subject}`, 'analyst.yaml'), expertIn(subject));
      symlinkSync(`..${subject}`, join(profilesDir, '..next'));
      renameSync(join(profilesDir, '..next'), join(profilesDir, '..data'));
    };
    publish('tax');
    symlinkSync('..data/analyst.yaml', file);
    const { block } = follow(profilesDir);
    expect(block()).toBe(blockOf('tax'));
    publish('law');
    expect(block()).toBe(blockOf('law'));
  });
});

test.each([
  ['bad syntax', 'role: A\nsops:\n\t- b', /analyst\.yaml:3:1: This is not valid YAML/],
  ['a map for a list', 'role: A\nsops:\n  first: b', /analyst\.yaml:2:1: "sops" must be a list/],
  ['a list for a text', '\nrole: [a]', /analyst\.yaml:2:1: "role" must be text/],
  ['a repeated key', 'owns: a\nowns: b', /analyst\.yaml:2:1: The key "owns" is repeated/],
  ['nothing in it', '', /analyst\.yaml:1:1: The file is empty/],
  ['prose', 'You know tax.', /analyst\.yaml:1:1: The file is not a map/],
  ['a legacy code page', Buffer.from('\nrole: Büro', 'latin1'), /analyst\.yaml, line 2: .*UTF-8/],
  ['too much in it', '#'.repeat(1_000_001), /limit of 1 MB/],
])('a file with %s is reported once, and the last good one stays until it is mended', (_, content, message) => {
  const { profilesDir, save } = profiles(expertIn('tax'));
  const { block, errors } = follow(profilesDir);
  save(content);
  expect([block(), block()]).toEqual([blockOf('tax'), blockOf('tax')]);
  expect(errors).toEqual([expect.stringMatching(message)]);
  expect(errors[0]).toContain('The last good one stays in force');
  save(expertIn('law'));
  expect(block()).toBe(blockOf('law'));
});

test('what is broken at the start is reported then, and gives no persona', () => {
  const { profilesDir, file } = profiles();
  mkdirSync(file);
  const { block, errors } = follow(profilesDir);
  expect(errors).toEqual([expect.stringMatching(/It has none until.*\n.*is not a file/)]);
  expect(block()).toBeUndefined();
});

test('an unknown key gets one warning, and the rest applies', () => {
  const { block, warnings } = follow(profiles(`${expertIn('tax')}escalatesTo: [a]\nx-note: b`).profilesDir);
  expect(block()).toBe(blockOf('tax'));
  expect(warnings).toEqual([expect.stringMatching(/:2:1: "escalatesTo" is an unknown.*Did you mean "escalates_to"/)]);
});

test('a missing folder, and files that would be passed over, get a warning', () => {
  const { profilesDir } = profiles(expertIn('tax'));
  expect(follow(join(profilesDir, 'none')).warnings).toEqual([expect.stringContaining('none does not exist')]);
  for (const name of ['analyst.yml', 'Writer.yaml']) writeFileSync(join(profilesDir, name), expertIn('law'));
  const { block, warnings } = follow(profilesDir, 'Analyst');
  expect(block()).toBe(blockOf('tax'));
  expect(warnings.sort()).toEqual([
    expect.stringContaining('Rename it to "writer.yaml"'),
    expect.stringContaining('is ignored beside "analyst.yaml"'),
  ]);
});

test('a role cannot name a path outside the folder', () => {
  const inner = join(profiles(expertIn('tax')).profilesDir, 'inner');
  mkdirSync(inner);
  writeFileSync(join(inner, 'team%2Flead.yml'), `role: analyst\n${expertIn('law')}`);
  expect(follow(inner, '../analyst').block()).toBeUndefined();
  const { block, warnings } = follow(inner, 'team/lead');
  expect([block(), warnings]).toEqual([blockOf('law'), []]);
});
