/* The words with which chatbots open and close their replies. */

export const OPENING =
  /^\W{0,3}(sure|certainly|of course|absolutely|okay|great|got it|claro|por supuesto|bien sûr|natürlich|gerne?|klar|certo|конечно|好的|当然|great \w+|oczywiście|elbette|tabii|tentu|بالتأكيد|ज़रूर|물론입니다|もちろんです)([,!，！]| [—–]).{10}|(^|[.!] )(here('s|’s| is| are| you go)|below (is|are)|i('ve|’ve| have) (made|created|put together)|voici|hier (sind|ist)|aqu[ií] (tienes|están?|estão|hay)|ecco|вот|以下).*([:：]$|card|word|question|list|quiz|\bset\b|karte|fiche|tarjeta|cart)/i;

export const CLOSING =
  /^\W{0,3}(let me know|would you like|do you want|(if you )?want me|if you('d|’d| would)? (like|want|need)|feel free|(i )?hope (this|these|that)|good luck( with| on|!)|happy (studying|learning)|need (more|any)|shall i|should i|i can (also|make|turn|add)|these (flash)?cards|these ([\w-]+ ){0,2}(questions|mcqs)\b.{0,30} (cover|should|will|provide|test|help)|you can (copy|paste|import|use these)|(sag|lass|gib) (mir|mich)|möchtest du|soll ich|viel erfolg|¿?(quieres|te gustaría)|si (quieres|necesitas|tu veux|vous (voulez|souhaitez))|espero que|avísame|n'hésite|veux-tu|souhaite[sz]-|se quiser|quer que|fammi sapere|если (хотите|хочешь|нужно)|vuoi che|se vuoi|jeśli chcesz|i̇?stersen|İstersen|(jika|kalau) (mau|kamu|anda)|bạn có muốn|nếu bạn (muốn|cần)|هل تريد|अगर आप चाहें|want more\?|just tell me|如果(你|您)?(需要|想)|如需|希望(这|這|以上)|(需要|要不要)我|必要であれば|원하시면|필요하시면)/i;

/** Titles of what follows a deck and is no part of it. */
export const ADVICE =
  /(?<!\p{L})(tips?|how to|scor(e|ing)|next steps|instructions|resources|citations|schedule|plan|progress|dicas|consejos|tipps|conseils|astuces|consigli|wskazówki|ipuçları|советы|mẹo|팁|نصائح|सुझाव)(?!\p{L})|建议|技巧|贴士|コツ/iu;
