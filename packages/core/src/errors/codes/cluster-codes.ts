export const clusterCodes = {
  CANNOT_LISTEN: 'The port for peers is in use, or the address is not one of this machine.',
  NODE_UNAVAILABLE: 'Another node is gone or does not answer.',
  PACKAGE_MISSING: 'A setting asks for a package that is not installed.',
} as const;
