import { groupBy } from '../../../collection/group-by';
import { asks } from '../asking';
import { foldName, foldNames, MORE_SIDE_WORDS } from '../column-names';
import { OTHER_SCRIPT } from '../rows';
import { share } from '../share';

export type LabelRole = 'question' | 'answer' | 'options' | 'extra' | 'tags' | 'counter' | 'cloze';

/** A word that opens a line and says what follows, as in `**Q1:**` or `### Antwort`. */
export interface Label {
  /** Folded. */
  word: string;
  number?: number;
  /** The sign after it, or nothing. */
  sign: string;
  rest: string;
}

const QUESTION = foldNames(`
  q qn que ques quest question front front-side frontside side-a side-1 frage vorderseite pregunta pergunta questão domanda
  vraag fråga spørsmål spørgsmål kysymys pytanie otázka întrebare kérdés soru вопрос питання ερώτηση
  سؤال السؤال שאלה प्रश्न คำถาม câu câu-hỏi pertanyaan soal 問題 問 質問 问题 问 题目 질문 문제 recto anverso
  ${MORE_SIDE_WORDS.question}
  frente fronte voorkant przód ön-yüz depan лицевая-сторона 表 表面 正面 앞면 mặt-trước`);
const ANSWER = foldNames(`
  a ans answer answers correct correct-answer correct-answers correct-option right-answer
  detailed-answer best-answer ideal-answer strong-answer good-answer simple-answer interview-answer
  your-answer my-answer selected-answer selected-answers model-answer short-answer sample-answer expected-answer suggested-answer back back-side backside side-b side-2
  antwort richtige-antwort rückseite réponse bonne-réponse réponse-correcte respuesta
  respuesta-correcta correcta correta resposta resposta-correta gabarito risposta risposta-corretta corretta corrette antwoord svar
  vastaus odpowiedź odpověď răspuns válasz cevap yanıt ответ правильный-ответ відповідь απάντηση جواب
  الجواب إجابة الإجابة תשובה उत्तर सही-उत्तर คำตอบ trả-lời đáp-án jawaban javob 答え 答 回答 解答 答案 正解 正确答案 답 정답 답변
  ${MORE_SIDE_WORDS.answer}
  verso reverso dorso retro achterkant tył arka-yüz belakang обратная-сторона 裏 裏面 背面 反面 뒷면 mặt-sau`);

/** These are common within answers too, so they are labels only in a file that has none of the above. */
const LESSER_QUESTION = foldNames(`
  term word concept prompt problem begriff wort terme mot término palabra concepto termo palavra conceito`);
const LESSER_ANSWER = foldNames(`
  definition meaning translation sol soln solution response r lösung bedeutung définition definición definição
  descrição descripción 意味 释义 意思 뜻 nghĩa значение перевод anlam znaczenie significato significado traducción tradução traduction übersetzung`);

/** The initials of `question` and `answer` in other languages, or of `front` and `back`. */
const INITIALS = ['fa', 'fb', 'pr', 'va', 'dr', 'po', 'sc', 'fs', 'во', 'سج'];

export const EXPLANATION = foldNames(`
  explanation rationale reason reasoning why extra back-extra erklärung begründung explication explicación
  explicação 詳解 详解 justificativa justificación justification spiegazione uitleg wyjaśnienie açıklama penjelasan pembahasan объяснение пояснение व्याख्या 解説 解析 解释 해설 giải-thích`);

const OTHERS: [LabelRole, string[]][] = [
  [
    'options',
    foldNames(
      'options choices answer-choices possible-answers answer-options choix propositions antwortmöglichkeiten antwortoptionen optionen opciones opções alternativas 选项',
    ),
  ],
  ['tags', foldNames('tags tag')],
  [
    'counter',
    foldNames(
      'card flashcard flash-card karte karteikarte lernkarte fiszka carte tarjeta cartão ficha item carta karta kart kartu kaart карточка thẻ بطاقة कार्ड 카드 カード 卡片',
    ),
  ],
  ['extra', EXPLANATION],
  [
    'extra',
    foldNames(`
      wrong incorrect wrong-answers incorrect-answers distractors sbagliate incorrectas erradas referências referencias références fonte fuente quelle źródło por-que mnemônico dica örnek przykład voorbeeld ví-dụ 예문 example examples note notes tip exam-tip mnemonic source reference references pronunciation
      part-of-speech ipa phonetic pinyin romaji synonym synonyms antonym antonyms example-sentence
      reading answer-type question-type difficulty category topic domain categoría dificultad dificuldade difficulté schwierigkeit kategorie catégorie beispiel hinweis exemple remarque ejemplo exemplo esempio
      пример 例 例文 例句 用法 搭配 词性 詞性 品詞 音标 usage`),
  ],
];

const DRESS =
  /^(?:\[[ xX]\] |[\s>#*_•+\-[【〔\p{Extended_Pictographic}\ufe0f]|\d+[.)]|!(?=\w+\])|\((?=[A-Z][a-z]{3,9}\)))*/u;
const WORDS = /(\p{L}[\p{L}\p{M}]*(?:[ _-]\p{L}[\p{L}\p{M}]*){0,2}?)(?:\/\p{L}{1,2}(?=:))?/u;
const NUMBER =
  /(?:(?:[.#-]| #?| [A-Z]{1,4}[-_]?|\.? ?(?:No|[Nn][º°])\.? ?)?(\d+)(?:[.-]\d+)*[a-z]?)?(?: ?[([][^)\]]{0,40}[)\]])?/u;
const SIGN =
  /([*_]*)(?:\s?([:：]|[.)](?=[\s*]|$)|(?<=\d)[.)](?=\p{Lu})|\][-+:]?|[】〕]|[-–—](?= )|$)|(?<=[*\d]) )/u;
const LABEL = new RegExp(`^${WORDS.source}${NUMBER.source}${SIGN.source}`, 'u');
const LONGEST_LABEL = 120;

/** What may be a label. `labelRoles` says whether it is one. */
export function labelOf(text: string): Label | undefined {
  const start = text.slice(0, LONGEST_LABEL).trimEnd();
  const [dress = ''] = DRESS.exec(start) ?? [];
  const [found, word = '', digits, closing, sign = ''] =
    LABEL.exec(start.slice(dress.length)) ?? [];
  // Without its accent, Vietnamese for `card` is an English word.
  if (/^the$/i.test(word)) return undefined;
  if (!found || dress === '#' || /^A \d{3}\d*$/.test(start)) return undefined;
  // A star that closes nothing belongs to the name, as in `A* search`.
  if (closing === '*' && !sign.trim() && !dress.includes('*')) return undefined;
  let rest = text.slice(dress.length + found.length).replace(/^-(?= )/, sign === ':' ? '' : '-');
  // `Q1 / …` has a sign of its own.
  if (digits) rest = rest.replace(/^\s*[/|] /, '');
  const [opening] = /[*_]{1,3}(?=\S|$)/.exec(dress) ?? [];
  if (opening && !closing) rest = rest.replace(opening, '');
  const isLoneWord =
    sign === '' && !digits && (word.length < 2 || !/[#*_]|^\s*\P{Ll}/u.test(start));
  const isSentence =
    /[.)]/.test(sign) &&
    !digits &&
    word.length > 3 &&
    !opening &&
    !dress.endsWith('(') &&
    !(/^(Question|Answer)$/.test(word) && rest.trim());
  // `A 5 year plan` is no label, though `Q5 Which plan?` is.
  const isCounted = sign === '' && !closing && rest.trim() !== '';
  if (isCounted && !/^(Q|A(?=\d)|Câu )/.test(found)) return undefined;
  if ((isLoneWord && !/#|\*/.test(dress)) || isSentence) return undefined;
  if (/^side$/i.test(word) && digits) return { word: `side${digits}`, sign, rest: rest.trim() };
  const number = digits ?? /\d+/.exec(dress)?.[0];
  return { word: foldName(word), number: number ? +number : undefined, sign, rest: rest.trim() };
}

/** The role of each word that is a label in a file whose lines open with `labels`. */
export function labelRoles(labels: readonly Label[]): Map<string, LabelRole> {
  const counts = new Map<string, number>();
  for (const { word, sign } of labels) {
    if (word.length > 1 || word === 'q' || sign !== ')')
      counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const count = (words: string[]): number =>
    words.reduce((sum, word) => sum + (counts.get(word) ?? 0), 0);
  let [questions, answers] = [QUESTION, ANSWER];
  if (count(questions) === 0) {
    const isPair = ([q = '', a = '']: string): boolean =>
      count([q]) > 0 && Math.abs(count([q]) - count([a])) <= count([q]) / 5;
    const [q, a] = (count(['c']) * count(['b']) === 0 && INITIALS.find(isPair)) || '';
    if (q && a) [questions, answers] = [[q], [a]];
    else if (count([...ANSWER, ...LESSER_ANSWER]) * 2 > count(LESSER_QUESTION))
      questions = LESSER_QUESTION;
    else if (count(LESSER_QUESTION) > 1 && count(EXPLANATION) * 2 > count(LESSER_QUESTION))
      [questions, answers] = [LESSER_QUESTION, [...ANSWER, ...EXPLANATION]];
  }
  if (count(answers) * 2 < count(LESSER_ANSWER)) answers = [...answers, ...LESSER_ANSWER];
  // A label in any language is the answer's if a letter follows it, and one with such a word is too.
  const repeated = [...groupBy(labels, ({ word }) => word)].filter(([, all]) => all.length > 1);
  const learned = (isSide: (label: Label) => boolean): string[] =>
    repeated
      .filter(([word, all]) => word.length > 1 && share(all, isSide) > 0.7)
      .map(([word]) => word);
  const endsIn =
    (names: string[]) =>
    ({ word, sign }: Label): boolean =>
      /[:：]/.test(sign) &&
      names.some((name) => name.length > (OTHER_SCRIPT.test(name) ? 1 : 4) && word.endsWith(name));
  if (
    count(answers.filter((word) => word !== 'a')) === 0 &&
    labels.some(({ word }) => word === 'b')
  )
    answers = [
      ...answers,
      ...learned(
        (label) =>
          /[:：]/.test(label.sign) &&
          (/^\W{0,3}[A-E]\W{0,3}$/.test(label.rest) || endsIn(ANSWER)(label)),
      ),
    ];
  // `Trivia Question:` labels the questions, and `Trivia Answer:` then their answers.
  const kinds = count(questions) === 0 ? learned((one) => endsIn(QUESTION)(one) && !!one.rest) : [];
  const replies = count(answers) === 0 ? learned(endsIn(ANSWER)) : [];
  if (kinds.length > 0 && count(kinds) * 1.25 >= count([...answers, ...replies]))
    if (count([...answers, ...replies]) * 1.25 >= count(kinds))
      [questions, answers] = [kinds, [...answers, ...replies]];
  // Any other field that nearly every card has is more of its back.
  const asked = count(questions);
  const fields = labels
    .filter(({ word, sign }) => sign === ':' && word.length > 1)
    .map(({ word }) => word);
  const regular = [...new Set(fields)].filter(
    (word) => asked > 1 && Math.abs(count([word]) - asked) <= asked / 5,
  );
  const all: [LabelRole, string[]][] = [
    ['extra', regular],
    ['cloze', ['c']],
    ...OTHERS,
    ['question', questions],
    ['answer', answers],
  ];
  // In a list of `word: meaning`, one of the words may happen to be `answer`.
  const isWordList =
    labels.length > 5 && repeated.flatMap(([, all]) => all).length < labels.length * 0.3;
  const hasQuestion = labels.some(({ word, rest }) => questions.includes(word) && asks(rest));
  const isLikeOthers = (word: string): boolean => {
    const own = labels.find((label) => label.word === word);
    return !!own && share(labels, ({ sign }) => sign === own.sign) > 0.4;
  };
  const isChance = (word: string): boolean =>
    isWordList &&
    !hasQuestion &&
    (word.length > 1 ||
      labels.filter((one) => one.word.length < 3).length > Math.max(4, labels.length * 0.4)) &&
    count([word]) < 2 &&
    isLikeOthers(word);
  return new Map(
    all.flatMap(([role, words]) =>
      words.filter((word) => !isChance(word)).map((word) => [word, role] as const),
    ),
  );
}

const SIDE_WORDS = new Set([...QUESTION, ...ANSWER]);

/** Whether a line opens with a label that is sure to mark a side. */
export const isSideLabel = (label: Label | undefined): boolean => SIDE_WORDS.has(label?.word ?? '');
export const isAnswerLabel = (label: Label | undefined): boolean =>
  ANSWER.includes(label?.word ?? '');
export const isQuestionLabel = (label: Label | undefined): boolean =>
  QUESTION.includes(label?.word ?? '');
export const namesExplanation = (name: string): boolean =>
  /rationale|explanation/i.test(name) || EXPLANATION.includes(foldName(name));
