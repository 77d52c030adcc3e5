/** A comment, a string with its prefix, or a private name. */
const TOKEN = /#.*|"""[^]*?"""|(?:\b[bf])?"(?:\\.|[^"\\\n])*"|\b_[A-Za-z]\w*/g;
const FIELD = /\{[^}]*\}/g;

/**
 * Gives the private names of a driver short ones, as an import copies every name to the heap. Each
 * has a digit after its underscore, which keeps it apart from the names of a subclass.
 */
export function shortenNames(source: string): string {
  const names = new Map<string, string>();
  function shorten(code: string): string {
    return code.replace(TOKEN, (token) => {
      if (token.startsWith('f"')) return token.replace(FIELD, shorten);
      if (!token.startsWith("_")) return token;
      const { size } = names;
      if (!names.has(token)) names.set(token, `_${size % 10}${Math.floor(size / 10).toString(36)}`);
      return names.get(token)!;
    });
  }
  return shorten(source);
}
