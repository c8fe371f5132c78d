// One end of a kind of round trip. Arguments: the kind, `near` or `far`, and the addresses as JSON.
import { ENDS, type Kind } from './ends.ts';

const [kind, side, addresses] = process.argv.slice(2) as [Kind, 'near' | 'far', string];
if (side === 'far') await ENDS[kind].far(JSON.parse(addresses));
else {
  const time = await ENDS[kind].near(JSON.parse(addresses));
  process.on('message', async (count: number) => process.send?.(await time(count)));
}
process.on('disconnect', () => process.exit());
process.send?.('ready');
