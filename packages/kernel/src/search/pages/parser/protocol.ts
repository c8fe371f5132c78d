export interface Download {
  url: string;
  bytes: Uint8Array;
  contentType: string;
}

export interface Link {
  text: string;
  url: string;
}

export interface PageText {
  title: string;
  content: string;
  links: Link[];
}

/** A `problem` completes "could not be read: ...". */
export type Parsed = PageText | { problem: string };
