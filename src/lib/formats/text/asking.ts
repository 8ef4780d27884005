export const isQuestionLike = (text: string): boolean =>
  /[?？؟][*_"”)]{0,3}( ?<br ?\/?>|(<\/\w{1,6}>){1,3}|\]\(\S{1,300}\))?$/.test(text);

/** The words with which a task opens, in the languages that decks most often have. */
const ORDERS = `
  Explain Describe Define Name List Give Compare State Discuss Outline Identify Differentiate Distinguish
  Nennen? Erklären? Erkläre Erläutern Erläutere Beschreiben? Definieren? Vergleichen? Skizzieren?
  Expliquez Expliquer Décrivez Décrire Citez Citer Définissez Définir Donnez Comparez
  Explique Explica Describa Defina Menciona Mencione Enumere Enumera Cite Descreva Diferencie
  Spiega Spiegare Descrivi Descrivere Definisci Definire Elenca Elencare Illustrare
  Proszę Wymień Opisz Omów Wyjaśnij Podaj Jelaskan Sebutkan
  Объясните Опишите Назовите Перечислите Расскажите`
  .trim()
  .split(/\s+/);

const REQUEST = new RegExp(
  [
    `^(${ORDERS.join('|')}) `,
    /^(What|Why|How|Which|Who|When|Where)\b[^?]{0,300}\?/.source,
    /^[^?]{10,300}\? \p{Lu}[^?.]{1,60}[.!]$|^True or false\b|(^|\s)_{3,20}[\s.?,]/u.source,
    /^How to (?!use( th|$))\p{Ll}/u.source,
    /^(请|請|简述|簡述|试述|什么是|为什么)/.source,
    /(하시오|하세요|보세요|주세요|せよ|なさい)[.。]?$/.source,
    // A question may be followed by its marks or its source.
    /[?？] ?[([（【][^()[\]]{1,30}[)\]）】]$/u.source,
  ].join('|'),
  'u',
);

/** Also `Why? Give an example.` and `Name the red planet.` */
export const asks = (text: string): boolean => isQuestionLike(text) || REQUEST.test(text);

/** `Name three noble gases.` has a list for its answer, and no choices. So has `Branches of government`. */
export const asksForSeveral = (text: string): boolean =>
  /^(\p{Lu}\p{Ll}+s of( \p{L}+){1,3}(?<! (is|are|include|the))$|List|Enumerate|(Name|Give|State|Mention|What are)( the)? (two|three|four|five|six|[2-9])|Name the \p{L}+( \p{L}+)?s\b)/u.test(
    text,
  ) && !/following|below/.test(text);
