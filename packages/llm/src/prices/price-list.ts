import type { Settings } from '@jarvis/core';
import { JarvisError } from '@jarvis/core/internal';
import type { PriceOptions } from '@pydantic/genai-prices';
import type { Usage } from '../replies/usage.ts';

/** What a call with this usage costs at this time, in US dollars. */
export type Price = (usage: Usage, atMs: number) => number;

export interface Listing {
  price: Price | undefined;
  contextWindow: number | undefined;
}

type Rates = NonNullable<Settings['llmPrices']>[string];

/** The price of the first name that has one. The user's prices come before the bundled ones. */
export async function findPrice(
  names: readonly string[],
  baseUrl: string | undefined,
  { llmPrices = {} }: Settings,
): Promise<Price | undefined> {
  const overridden = names.find((name) => Object.hasOwn(llmPrices, name));
  if (overridden) return atRates(llmPrices[overridden] as Rates);
  for (const name of names) {
    const price = (await findListing(name, baseUrl))?.price;
    if (price) return price;
  }
  return undefined;
}

/** A model's entry in the bundled data: the host's own if that is a known service, and otherwise its maker's. */
export async function findListing(name: string, baseUrl: string | undefined): Promise<Listing | undefined> {
  const { calcPrice } = await import('@pydantic/genai-prices');
  // Gateways put the maker before the name: `openai/gpt-4o`.
  const bareName = name.slice(name.lastIndexOf('/') + 1);
  const searches: [string, PriceOptions][] = [
    [name, { providerApiUrl: baseUrl }],
    [bareName, {}],
  ];
  for (const [id, where] of searches) {
    const found = calcPrice({}, id, where);
    if (!found) continue;
    const price: Price = ({ input, output, cacheRead, cacheWrite }, atMs) => {
      const usage = {
        input_tokens: input,
        output_tokens: output,
        cache_read_tokens: cacheRead,
        cache_write_tokens: cacheWrite,
      };
      return (calcPrice(usage, id, { ...where, timestamp: new Date(atMs) }) as typeof found).total_price;
    };
    // Some entries have no token rates at all, which does not make the model free.
    const hasRates = found.model_price.output_mtok !== undefined;
    return { price: hasRates ? price : undefined, contextWindow: found.model.context_window };
  }
  return undefined;
}

export function unpricedError(model: string): JarvisError {
  const example = JSON.stringify({ [model]: { input: 0.5, output: 1.5 } });
  return new JarvisError(
    'MODEL_UNPRICED',
    `A budget applies, but the price of the model "${model}" is not known, so the budget could not be kept. ` +
      `Set LLM_PRICES (llmPrices) to its US dollars per million tokens, such as ${example}; use 0 for a free model.`,
    { details: { model }, retryable: false },
  );
}

function atRates(rates: Rates): Price {
  return ({ input, output, cacheRead, cacheWrite }) =>
    ((input - cacheRead - cacheWrite) * rates.input +
      cacheRead * (rates.cacheRead ?? rates.input) +
      cacheWrite * (rates.cacheWrite ?? rates.input) +
      output * rates.output) /
    1_000_000;
}
