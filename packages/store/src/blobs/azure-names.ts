// Azure drops the dots that end a part of a name, and refuses control characters and noncharacters.
const UNFIT = /\.(?=\/|$)|[\p{Cc}\ufdd0-\ufdef\ufff0-\uffff]|%(?=u[\dA-F]{4})/gu;
const ESCAPE = /%u([\dA-F]{4})/g;

/** The name of a path's blob: the path itself, but for what Azure cannot keep, which becomes `%uXXXX`. */
export function toBlobName(path: string): string {
  return path.replace(UNFIT, (unfit) => `%u${unfit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);
}

export function fromBlobName(name: string): string {
  return name.replace(ESCAPE, (_escape, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** What the names of all paths with this start begin with. How its end is written depends on what follows. */
export function toBlobNameStart(start: string): string {
  return toBlobName(start.replace(/\.+$|\.*%[^/]*$/, '')).replace(/%u002E$/, '');
}
