import { TestClock } from '@jarvis/testing';
import { describe, expect, test } from 'vitest';
import { calls, done, runAgent, STEP, tool } from './helpers.ts';

const told = (requests) => requests.slice(1).map(({ lastMessage }) => lastMessage);
const counting =
  (tokens = 10) =>
  ({ index }) => ({ ...calls('look', { index }), usage: { input: tokens, output: 0 } });
const look = (fields = {}) => tool('look', ({ index }) => ({ seen: index }), fields);
const failing = (error) => tool('load', () => Promise.reject(error));

describe('a lease', () => {
  test.each([
    ['action tokens', {}, {}, 40_000, 3, 'YIELD_BUDGET_EXHAUSTED', /120000 tokens of the 108000.*"actionTokens"/],
    ['thinking tokens', { tools: [look({ readOnly: true })] }, {}, 40_000, 4, 'YIELD_BUDGET_EXHAUSTED', /132000/],
    ['the total', {}, { kernelMaxTotalTokens: 20 }, 10, 2, 'YIELD_BUDGET_EXHAUSTED', /"totalTokens"/],
    ['the set action tokens', {}, { kernelActionBudget: 10 }, 10, 1, 'YIELD_BUDGET_EXHAUSTED', /"actionTokens"/],
    ['its own turns', { lease: { maxTurns: 2 } }, {}, 10, 2, 'YIELD_EMERGENCY_TURN_FUSE', /"maxTurns"/],
    ["the kernel's turns", {}, {}, 10, 30, 'YIELD_EMERGENCY_TURN_FUSE', /30 turns.*KERNEL_MAX_TURNS/],
  ])('yields with what there is when %s run out', async (_, fields, settings, tokens, turns, typedOutcome, error) => {
    const { result, events } = await runAgent({ tools: [look()], ...fields }, counting(tokens), settings);
    expect(result).toMatchObject({ status: 'yield', output: { seen: turns - 1 }, error: expect.stringMatching(error) });
    const total = turns * tokens;
    expect(result.metadata).toMatchObject({
      typedOutcome,
      turns,
      tokens: { total },
      leaseUsed: { totalTokens: total },
    });
    expect((await events()).find(({ type }) => type === 'subagent_yield').data.reason).toBe(typedOutcome);
  });

  test('counts the time of recorded turns, and a rerun goes on with as much again', async () => {
    const clock = new TestClock();
    const tools = [tool('look', () => clock.advance(400))];
    const { result, mesh, requests } = await runAgent({ tools }, counting(), { clock, kernelWallClockMs: 1000 });
    expect(result).toMatchObject({ errorCode: 'LEASE_EXHAUSTED', metadata: { typedOutcome: 'YIELD_LEASE_EXHAUSTED' } });
    expect(requests).toHaveLength(3);

    expect(await mesh.workflow('run', [STEP])).toMatchObject([
      { metadata: { turns: 5, leaseUsed: { wallClockMs: 2000 } } },
    ]);
    expect(requests).toHaveLength(5);
  });

  test('warns the model once of each limit that is near', async () => {
    const settings = { kernelThinkingBudget: 100, kernelMaxTotalTokens: 100 };
    const { requests } = await runAgent({ tools: [look({ readOnly: true })] }, counting(7), settings);
    const warnings = told(requests).flatMap((text, index) => (text.includes('tokens') ? [[index + 1, text]] : []));
    expect(warnings).toEqual([
      [12, expect.stringContaining('Act or answer now')],
      [13, expect.stringContaining('nearly used up')],
    ]);
  });
});

describe('the governor', () => {
  const search = (result) => ({ tools: [tool('search', result, { readOnly: true })] });
  const same = () => calls('search', { q: 'x' });
  const other = ({ index }) => calls('search', { q: index });

  test.each([
    ['the same call and result', () => 'none', same, {}, 4, /same result 4 times/],
    ['the same call', () => Math.random(), same, {}, 5, /same call of search was made 5 times/],
    ['other calls with one result', () => [], other, { convergenceMaxEquivalentActionStreak: 2 }, 2, /same result/],
    ['calls that fail', ({ q }) => Promise.reject(new Error(`No ${q}`)), other, {}, 6, /6 turns.*nothing new/],
    [
      'thin results',
      ({ q }) => q,
      other,
      { convergenceMinProgressScore: 2, convergenceMaxStagnantTurns: 2 },
      2,
      /nothing new/,
    ],
  ])('asks for another approach after %s, and then yields', async (_, result, script, settings, streak, reason) => {
    const { result: ending, requests } = await runAgent(search(result), script, settings);
    expect(ending).toMatchObject({
      status: 'yield',
      errorCode: 'CONVERGENCE_STALL',
      error: expect.stringMatching(reason),
    });
    expect(ending.metadata).toMatchObject({ typedOutcome: 'YIELD_CONVERGENCE_STALL', turns: streak * 2 });
    expect(ending.metadata.tokens.total).toBeGreaterThan(0);
    expect(told(requests).findIndex((text) => text.includes('Change your approach'))).toBe(streak - 1);
  });

  test('notices two calls that alternate, and can fail the task', async () => {
    const script = ({ index }) => calls('search', { q: index % 2 });
    const { result } = await runAgent(
      search(({ q }) => q),
      script,
      { convergenceStallAction: 'fail' },
    );
    expect(result).toMatchObject({
      status: 'failure',
      metadata: { typedOutcome: 'FAIL_CONVERGENCE_STALL', turns: 14 },
    });
  });

  test.each([
    ['results of equal length', search(({ q }) => `row ${q}`)],
    ['actions that each say ok', { tools: [tool('search')] }],
  ])('sees no stall in %s', async (_, fields) => {
    const { result, requests } = await runAgent(fields, [...Array(9).fill(other), done(1)]);
    expect(result.status).toBe('success');
    expect(told(requests).join()).not.toContain('Change your approach');
  });
});

describe('the failure ledger', () => {
  const twice = [calls('load', { a: 1, b: 2 }), calls('load', { b: 2, a: 1 }), done(1)];

  test.each([
    [new Error('Only 1404 rows were read'), {}, 'UNKNOWN'],
    [new Error('Only 1404 rows were read'), { failureGuardUnknown: 'skip' }, undefined],
    [new Error('HTTP 404'), { failureGuardUnknown: 'skip' }, 'NOT_FOUND'],
    [Object.assign(new Error('No'), { status: 403 }), {}, 'AUTH_FORBIDDEN'],
    [Object.assign(new Error('Slow down'), { status: 429 }), {}, undefined],
    [new Error('The request timed out'), {}, undefined],
  ])('after %s with %j, a repeat is refused as %s', async (error, settings, kind) => {
    const { requests } = await runAgent({ tools: [failing(error)] }, twice, settings);
    expect(/^REPEAT_BLOCKED.*\((\w+)\)/.exec(requests[2].lastMessage)?.[1]).toBe(kind);
    expect(requests[2].lastMessage).toContain(error.message);
  });

  test.each([
    ['a look', { readOnly: true }, {}, true],
    ['an action', {}, {}, false],
    ['the horizon', { readOnly: true }, { failureGuardHorizonMs: 1000 }, false],
  ])('after %s, whether the repeat is refused', async (_, fields, settings, isRefused) => {
    const clock = new TestClock();
    const tools = [failing(new Error('Not found')), tool('other', () => clock.advance(1000), fields)];
    const { requests } = await runAgent({ tools }, twice.toSpliced(1, 0, calls('other', {})), { clock, ...settings });
    expect(requests[3].lastMessage.startsWith('REPEAT_BLOCKED')).toBe(isRefused);
  });
});

test('the epistemic ledger refuses what was searched for or read, and notes a plateau', async () => {
  const tools = ['search_internet', 'read_web_content'].map((name) => tool(name, (input) => input, { readOnly: true }));
  const searches = (query) => calls('search_internet', { query });
  const reads = (...urls) => calls('read_web_content', { urls });
  const script = [
    searches('How to paginate the Stripe API?'),
    searches('Stripe API refunds'),
    reads('https://example.com/Docs/'),
    reads('https://example.com/docs', 'https://example.com/Docs'),
    searches('paginate stripe api'),
    reads('https://EXAMPLE.com/Docs?utm_source=x#top'),
    searches('refunds, API, Stripe'),
  ];
  const { requests } = await runAgent({ tools }, [...script, done(1)]);
  expect(told(requests).map((text) => text.match(/[A-Z]+_[A-Z]+|turn \d/g)?.join())).toEqual([
    ...Array(4).fill(undefined),
    'REDUNDANT_SEARCH,turn 1',
    'REDUNDANT_URL,turn 4',
    'REDUNDANT_SEARCH,turn 2,KNOWLEDGE_PLATEAU',
  ]);
});
