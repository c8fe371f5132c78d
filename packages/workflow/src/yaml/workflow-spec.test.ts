import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { WorkflowSpec } from './workflow-spec.ts';

const HEAD = 'openintent: 1.0\ninfo: { name: Test }\nworkflow:\n';
const read = (text: string) => WorkflowSpec.fromString(text, { fileName: 'f.yaml', onWarning() {} });

const CLEAN = `openintent: "1.0"
info:
  name: Tides
  version: 1.10
x-shared: &shared
  assign: scout
  initial_state: { depth: 2, strict: no, day: 2026-01-02, id: 12345678901234567890 }
workflow:
  2:
    <<: *shared
    title: Look around
    description: |
      Über
      all
  1:
    <<: *shared
    assign: writer
    depends_on: Look around
  sum_up:
    assign: writer
    description: Shorten {1.result}
    depends_on:
`;

function fileWith(content: string | Buffer) {
  const folder = mkdtempSync(join(tmpdir(), 'jarvis-yaml-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'f.yaml'), content);
  return join(folder, 'f.yaml');
}

test('reads the phases in order, with titles, aliases and merge keys', () => {
  const spec = read(CLEAN);
  const initialState = { depth: 2, strict: 'no', day: '2026-01-02', id: 12345678901234567890n };
  expect(spec).toMatchObject({ name: 'Tides', version: '1.10', description: '', warnings: [] });
  expect(spec.phases).toEqual([
    { name: '2', title: 'Look around', description: 'Über\nall\n', assign: 'scout', dependsOn: [], initialState },
    { name: '1', title: '1', description: '', assign: 'writer', dependsOn: ['2'], initialState },
    {
      name: 'sum_up',
      title: 'Sum Up',
      description: 'Shorten {1.result}',
      assign: 'writer',
      dependsOn: ['1'],
      initialState: {},
    },
  ]);
});

test.each([
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
  ['old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['document markers', `---\n${CLEAN}---\n`],
])('a file with %s reads as a clean one', (_name, content) => {
  expect(WorkflowSpec.fromYaml(fileWith(content)).phases).toEqual(read(CLEAN).phases);
});

describe('refuses', () => {
  test.each([
    ['', /1:1: The file is empty/],
    ['- a', /1:1: The file is not a map/],
    ['info: { name: a }\nworkflow: { a: { assign: b } }', /1:1: The file has no "openintent"/],
    [HEAD, /3:1: "workflow" is empty/],
    [`${HEAD.replace('name', 'nmae')}  a: { assign: b }`, /2:9: "info" has no "name". It has "nmae"/],
    [`${HEAD}  - a: { assign: b }`, /3:1: "workflow" must be a map, but holds a list/],
    [`${HEAD}  a: b`, /4:3: "workflow.a" must be a map/],
    [`${HEAD}  a:`, /4:3: "workflow.a" has no "assign"/],
    [`${HEAD}  a:\n    asign: b`, /5:5: "workflow.a" has no "assign". It has "asign". Did you mean "assign"/],
    [`${HEAD}  a: { assign: b, description: { c: d } }`, /4:19: "workflow.a.description" must be text/],
    [`${HEAD}  a: { assign: b, initial_state: [1] }`, /4:19: "workflow.a.initial_state" must be a map/],
    [`${HEAD}  load: { assign: b }\n  a: { assign: b, depends_on: [laod] }`, /5:32: .* Did you mean "load"/],
    [`${HEAD}  a: { assign: b, description: "{c.result}" }`, /4:19: .*refers to \{c.result\}/],
    [`${HEAD}  a: { assign: b, depends_on: c }\n  c: { assign: b, depends_on: a }`, /4:19: .*cycle: a → c → a/],
    [`${HEAD}  a: { assign: b }\n  a: { assign: c }`, /5:3: The key "a" is repeated/],
    [`${HEAD}  a: &p { assign: b, title: T }\n  b: *p\n  c: { assign: b, depends_on: T }`, /6:31: .*title of 2 phases/],
    [`${HEAD}\ta: { assign: b }`, /4:1: .*Indent with spaces/],
    [`${HEAD}\u00a0\u00a0a: { assign: b }`, /4:1: .*no-break/],
    [HEAD.replace(' ', '\u00a0'), /1:1: .*no-break/],
    [`\`\`\`yaml\n${HEAD}`, /1:1: .*code fence/],
    [`${HEAD}  a:\n    assign: b\n    description: Note: this`, /6:18: .*straight double quotes/],
    [`${HEAD}  a: { assign: !env B }`, /4:16: .*Remove the tag/],
    [`${HEAD}  a: &self { assign: b, initial_state: *self }`, /4:40: The alias \*self has no anchor/],
    [`${HEAD}  a: { assign: b, initial_state: { __proto__: 1 } }`, /4:36: A key cannot be "__proto__"/],
    [`${HEAD}  a: { assign: b }\n---\nmore: 1`, /5:1: A second YAML document/],
  ])('%j', (text, message) => {
    expect(() => read(text)).toThrow(
      expect.objectContaining({ code: 'INVALID_WORKFLOW', message: expect.stringMatching(message) }),
    );
  });

  test('every fault at once, in the order of the file', () => {
    const problems = [4, 5].map((line) => expect.objectContaining({ file: 'f.yaml', line }));
    expect(() => read(`${HEAD}  a: { assign: b, depends_on: z }\n  c: {}`)).toThrow(
      expect.objectContaining({ details: { problems } }),
    );
  });

  test('an alias bomb, deep nesting and a huge file', () => {
    const levels = Array.from({ length: 30 }, (_, n) => `x-${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
    expect(() => read(`x-0: &a0 []\n${levels.join('\n')}`)).toThrow('Aliases expand this value past 4 MB');
    expect(() => read('['.repeat(900_000))).toThrow('nested more than 64 deep');
    expect(() => WorkflowSpec.fromYaml(fileWith('#'.repeat(1_000_001)))).toThrow('larger than the limit of 1 MB');
  });

  test('a file that is absent, or in a legacy code page', () => {
    const file = fileWith(Buffer.from(CLEAN, 'latin1'));
    expect(() => WorkflowSpec.fromYaml(file)).toThrow(/line 13.*Save the file as UTF-8/);
    expect(() => WorkflowSpec.fromYaml(`${file}x`)).toThrow(expect.objectContaining({ code: 'WORKFLOW_NOT_FOUND' }));
  });
});

test('warns of each key that has no effect', () => {
  const { warnings } = read(
    `${HEAD}  a: { assign: [b, c], depends-on: z, cost: { budget_usd: 1 } }\ngovernance: { require_approval: {} }\ntoString: “a”`,
  );
  expect(warnings.map(({ line, message }) => `${line} ${message}`)).toEqual([
    '4 A list under "workflow.a.assign" is not acted on yet: only "b" does the phase.',
    '4 "workflow.a.depends-on" is an unknown key, and is ignored. Did you mean "depends_on"?',
    '4 "workflow.a.cost" is not acted on yet: no budget limits what this phase spends.',
    '5 "governance.require_approval" is not acted on yet: every phase runs without approval.',
    '6 "toString" is an unknown key, and is ignored. Remove it, or start its name with "x-".',
    '6 Curly quotes are kept as part of the text. To quote it, use straight ones.',
  ]);
});

test('a warning that nobody asked for becomes a process warning', () => {
  const emitted = vi.spyOn(process, 'emitWarning').mockReturnValue();
  onTestFinished(() => emitted.mockRestore());
  WorkflowSpec.fromString(`${HEAD}  a: { assign: b, retry: {} }`);
  expect(emitted).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"workflow.a.retry"'), 'WorkflowWarning');
});
