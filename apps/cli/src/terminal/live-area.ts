import { out } from './output.ts';
import { dim, type Line, render } from './text.ts';

const FRAME_MS = 80;
const ERASE_BELOW = '\x1b[J';
const NEWLINE = 0x0a;

/**
 * Keeps redrawing some lines at the foot of the terminal. What anyone prints meanwhile, an agent's `console.log`
 * included, stays above them. Gives the way to take the lines away.
 */
export function showLive(linesAt: (frame: number) => Line[]): () => void {
  const write = out.stream.write.bind(out.stream);
  let frame = 0;
  let isDrawn = false;
  let isMidLine = false;

  const erase = (): void => {
    if (isDrawn) write(`\r${ERASE_BELOW}`);
    isDrawn = false;
  };
  // The cursor rests above the lines, so erasing them needs no count, which a resized window would falsify.
  const draw = (): void => {
    if (isMidLine) return;
    const lines = fitting(linesAt(frame), (out.stream.rows || 24) - 2);
    const text = lines.map((line) => `${render(line, out.hasColours, (out.stream.columns || 80) - 1)}\n`).join('');
    write(`\r${ERASE_BELOW}${text}${text && `\x1b[${lines.length}A`}`);
    isDrawn = true;
  };

  const restorers = [process.stdout, process.stderr]
    .filter((stream) => stream.isTTY)
    .map((stream) => {
      const original = stream.write;
      stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
        erase();
        if (chunk.length > 0) isMidLine = chunk.at(-1) !== '\n' && chunk.at(-1) !== NEWLINE;
        return Reflect.apply(original, stream, [chunk, ...rest]);
      };
      return (): void => {
        stream.write = original;
      };
    });
  const timer = setInterval(() => {
    frame++;
    draw();
  }, FRAME_MS);
  draw();

  return () => {
    clearInterval(timer);
    erase();
    for (const restore of restorers) restore();
  };
}

/** Lines that scroll off the screen cannot be erased. */
function fitting(lines: Line[], rows: number): Line[] {
  if (lines.length <= rows) return lines;
  const kept = lines.slice(0, Math.max(0, rows - 1));
  return [...kept, dim(`    and ${lines.length - kept.length} more`)];
}
