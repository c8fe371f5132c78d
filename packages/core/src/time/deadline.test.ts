import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { systemClock } from './clock.ts';
import { Deadline } from './deadline.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('only running time counts, and it expires once', () => {
  const expired = vi.fn();
  const deadline = new Deadline(systemClock, 100, expired);
  deadline.run();
  vi.advanceTimersByTime(60);
  deadline.pause();
  vi.advanceTimersByTime(1000);
  deadline.run();
  deadline.run();
  vi.advanceTimersByTime(39);
  expect(expired).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  deadline.pause();
  deadline.run();
  vi.advanceTimersByTime(1000);
  expect(expired).toHaveBeenCalledOnce();
});

test('endless short stretches use the allowance up, if each has a least cost', () => {
  const expired = vi.fn();
  const deadline = new Deadline(systemClock, 10, expired, 1);
  for (let stretch = 0; stretch <= 10; stretch++) {
    deadline.run();
    deadline.pause();
  }
  vi.advanceTimersByTime(1);
  expect(expired).toHaveBeenCalledOnce();
});

test('a cancelled deadline never runs again', () => {
  const deadline = new Deadline(systemClock, 10, () => {});
  deadline.run();
  deadline.cancel();
  deadline.run();
  expect(vi.getTimerCount()).toBe(0);
});

test('an allowance longer than one of Node’s timers is kept', () => {
  const expired = vi.fn();
  new Deadline(systemClock, 2 ** 32, expired).run();
  vi.advanceTimersByTime(2 ** 32 - 1);
  expect(expired).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(expired).toHaveBeenCalledOnce();
});
