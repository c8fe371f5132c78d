const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Calls `onSignal` at the first SIGINT or SIGTERM. A second one ends the process as usual. Gives a way to stop listening. */
export function onShutdownSignal(onSignal: (signal: NodeJS.Signals) => void): () => void {
  const stopListening = (): void => {
    for (const signal of SIGNALS) process.off(signal, listener);
  };
  const listener = (signal: NodeJS.Signals): void => {
    stopListening();
    onSignal(signal);
  };
  for (const signal of SIGNALS) process.on(signal, listener);
  return stopListening;
}
