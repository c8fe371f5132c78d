export const searchCodes = {
  SEARCH_FAILED: 'A search has no results to give, because a provider blocked it or failed, or none is turned on.',
  PAGE_UNREADABLE: 'A page answered with an error, has no text, is of a kind that cannot be read, or took too long.',
} as const;
