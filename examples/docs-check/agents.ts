import { existsSync } from 'node:fs';
import { basename, relative, resolve } from 'node:path';
import { CustomAgent, type JarvisContext, type Task } from '@jarvis/core';
import { type Page, readPages } from './pages.ts';

interface Site {
  folder: string;
  pages: Page[];
}

export interface Verdict {
  pageCount: number;
  brokenLinks: string[];
  orphans: string[];
}

export class Reader extends CustomAgent {
  role = 'reader';
  capabilities = ['markdown'];

  /** `params` is the phase's `initial_state`, with the run's input laid over it. */
  async executeTask({ params }: Task<{ folder: string }>): Promise<Site> {
    const folder = resolve(params.folder);
    return { folder, pages: await readPages(folder) };
  }
}

export class LinkChecker extends CustomAgent {
  role = 'link-checker';
  capabilities = ['links'];

  executeTask(_task: Task, ctx: JarvisContext): string[] {
    const { folder, pages } = ctx.previous('pages') as Site;
    return pages.flatMap(({ file, links }) =>
      links.filter(({ target }) => !existsSync(target)).map(({ href }) => `${relative(folder, file)} → ${href}`),
    );
  }
}

export class OrphanFinder extends CustomAgent {
  role = 'orphan-finder';
  capabilities = ['orphans'];

  executeTask({ params }: Task<{ entry_pages: string[] }>, ctx: JarvisContext): string[] {
    const { folder, pages } = ctx.previous('pages') as Site;
    const linked = new Set(
      pages.flatMap(({ file, links }) => links.map(({ target }) => target).filter((to) => to !== file)),
    );
    return pages
      .filter(({ file }) => !linked.has(file) && !params.entry_pages.includes(basename(file)))
      .map(({ file }) => relative(folder, file));
  }
}

export class Editor extends CustomAgent {
  role = 'editor';
  capabilities = ['summaries'];

  executeTask(_task: Task, ctx: JarvisContext): Verdict {
    return {
      pageCount: (ctx.previous('pages') as Site).pages.length,
      brokenLinks: ctx.previous('broken_links') as string[],
      orphans: ctx.previous('orphans') as string[],
    };
  }
}
