import type { Schema } from '@jarvis/core/internal';
import type { Locator, Page } from 'playwright-core';
import * as z from 'zod/mini';
import type { SubAgentState } from '../sub-agents/state.ts';
import type { Phase } from '../tools/kernel-tool.ts';
import type { Visit } from './visit.ts';

export interface Scene {
  page: Page;
  visit: Visit;
  state: SubAgentState;
}

/** A tool that works on the page in front. What it returns or throws is what the model is told. */
export interface PageTool<Input = unknown> {
  name: string;
  description: string;
  phase: Phase;
  input: Schema<Input>;
  /** It needs no page from an earlier call. */
  opensPage?: boolean;
  run(input: Input, scene: Scene): Promise<string>;
}

export function pageTool<Input>(tool: PageTool<Input>): PageTool {
  return tool;
}

export const filled = z.string().check(z.minLength(1));
export const positive = z.int().check(z.positive());

const REF = /^\[?(?:ref=)?((?:f\d+)?e\d+)\]?$/;

/** The elements that a ref or a selector stands for. */
export async function locate(page: Page, selector: string): Promise<Locator> {
  const ref = REF.exec(selector.trim())?.[1];
  if (!ref) return page.locator(selector);
  const element = page.locator(`aria-ref=${ref}`);
  // Waiting would not bring it back.
  if (await element.count().catch(() => 0)) return element;
  throw new Error(`The page has no element ${ref} now. Take a snapshot, and use its refs.`);
}

export async function snapshotOf(page: Page | undefined): Promise<string> {
  if (!page) return 'No page is open.';
  const tree = await page.ariaSnapshot({ mode: 'ai' });
  return `URL: ${page.url()}\nTitle: ${await page.title()}\n\n${tree.replaceAll(' [cursor=pointer]', '')}`;
}
