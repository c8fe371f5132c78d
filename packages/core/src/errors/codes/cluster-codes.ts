export const clusterCodes = {
  NODE_UNAVAILABLE: 'Another node is gone or does not answer.',
  PACKAGE_MISSING: 'A setting asks for a package that is not installed.',
} as const;
