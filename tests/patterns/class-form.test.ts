import { defineTool } from '@jarvis/core';
import { TestClock } from '@jarvis/testing';
import { Workflow, workflow } from '@jarvis/workflow';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { agent, parked, startMesh } from '../support/mesh.ts';
import { chunks, meeting, replayed, sum } from './helpers.ts';

test('methods are steps, alone and side by side, and keep their `this`', async () => {
  const calls = [];
  const meet = meeting(2);
  class Count extends Workflow {
    name = 'count';
    shortest = 2;

    async run(words) {
      const kept = await this.step('filter', this.filter, words);
      return this.step(
        'total',
        sum,
        await this.parallel(chunks(kept, 2).map((batch) => ['measure', this.measure, batch])),
      );
    }

    filter(words) {
      calls.push('filter');
      return words.filter((word) => word.length >= this.shortest);
    }

    async measure(batch) {
      calls.push('measure');
      await meet();
      return batch.join('').length;
    }
  }
  expect(await replayed(Count, ['ebb', 'a', 'flow', 'tide'])).toBe(11);
  expect(calls).toEqual(['filter', 'measure', 'measure']);
});

test('agents and tools are called once', async () => {
  const calls = [];
  const team = ['analyst', 'planner'].map((role) => agent(role, ({ task }) => calls.push(role) && `${role}(${task})`));
  const post = defineTool({ name: 'post', description: 'Posts', execute: ({ text = 'end' }) => calls.push(text) });
  class Review extends Workflow {
    name = 'review';

    async run(problem) {
      const plan = await this.callAgent('planner', await this.callAgent('analyst', problem));
      return [await this.callTool(post, { text: plan }), await this.callTool('post')];
    }
  }
  expect(await replayed(Review, 'churn', [...team, post])).toEqual([3, 4]);
  expect(calls).toEqual(['analyst', 'planner', 'planner(analyst(churn))', 'end']);
});

test('each run has an instance of its own, and a class can be a child and have options', async () => {
  class Hold extends Workflow {
    name = 'hold';
    options = { version: 3, description: 'Holds a number', timeoutMs: 5000, input: z.number() };
    held = [];

    async run(ms) {
      this.held.push(ms);
      await this.ctx.sleep(ms);
      return this.held;
    }
  }
  const clock = new TestClock();
  const parent = workflow('parent', (ctx) => ctx.child(Hold, 2000));
  const mesh = await startMesh([Hold, parent], { clock });
  const runs = [await mesh.runs.start(Hold, 1000), await mesh.runs.start(parent), await mesh.runs.start('hold', 9000)];
  await expect(mesh.runs.start(Hold, 'soon')).rejects.toMatchObject({ code: 'SCHEMA_MISMATCH' });
  await parked(mesh, clock);
  await clock.advance(5000);
  const outcomes = await Promise.all(runs.map((run) => run.result().catch((error) => error.code)));
  expect(outcomes).toEqual([[1000], [2000], 'RUN_TIMEOUT']);
  expect(await mesh.runs.get(runs[0].id)).toMatchObject({ workflow: 'hold', version: 3 });
});

test('mistakes are refused with their remedy', async () => {
  class Nameless extends Workflow {
    run() {}
  }
  class Named extends Workflow {
    name = 'named';
    run() {
      return this.step('one', () => 1);
    }
  }
  await expect(startMesh([Nameless])).rejects.toThrow('The name of a workflow');
  await expect(startMesh([new Named()])).rejects.toThrow('or a subclass of Workflow');
  expect(() => new Named().run()).toThrow('start it with mesh.runs.start()');
});
