import { Option } from 'commander';

export interface ListingOptions {
  readonly format: 'pretty' | 'json';
}

/** For the commands that print a table. */
export function listingFormatOption(): Option {
  return new Option('-f, --format <name>', 'the output format').choices(['pretty', 'json']).default('pretty');
}
