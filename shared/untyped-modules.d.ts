// These packages have no types, or hide them behind their `exports`.

declare module 'xspattern' {
  export function compile(pattern: string): (text: string) => boolean;
}

declare module 'dynalite' {
  export default function dynalite(options: { path?: string; createTableMs?: number }): import('node:http').Server;
}
