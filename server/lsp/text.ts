/** Keeps the user's text as text wherever an editor would interpret it. */

const LONGEST_LABEL = 60;

export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
}

export function shortened(label: string): string {
  const characters = Array.from(oneLine(label));
  const ellipsis = characters.length > LONGEST_LABEL ? '…' : '';
  return characters.slice(0, LONGEST_LABEL).join('') + ellipsis;
}

export function escapeMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&').replace(/\s+/g, ' ');
}

/** Pop-up messages have no escapes, yet VS Code turns `[text](command:…)` in them into a link. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
