import { lookup } from 'mrmime';

/** A file's media type. Text is named as UTF-8, or a browser guesses a legacy encoding and garbles Chinese. */
export function contentTypeOf(file: string): string | undefined {
  const type = lookup(file);
  return type && /^text\/|[/+](?:json|xml)$/.test(type) ? `${type}; charset=utf-8` : type;
}
