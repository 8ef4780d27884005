import type { ColumnRole } from '../reading';
import { englishNameOf } from './language-names';

/** Lower case, with no accents, spaces or signs. */
export function foldName(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#]/gu, '');
}

export const foldNames = (list: string): string[] => list.trim().split(/\s+/).map(foldName);

/** Where several columns fit a role, the earliest name here wins. */
const ROLE_NAMES: Record<ColumnRole, string[]> = {
  question: foldNames(`
    question questions frage fragen pregunta preguntas pergunta domanda vraag fråga spørsmål
    spørgsmål kysymys pytanie otázka întrebare kérdés soru вопрос питання ερώτηση سؤال السؤال שאלה
    प्रश्न คำถาม câu-hỏi pertanyaan 問題 质问 質問 问题 질문 문제 q prompt
    front front-side side-1 side-a vorderseite recto anverso frente fronte voorkant przód 表 表面 正面 앞면
    term terms begriff terme término termo termine termin термин 用語 术语 용어
    word words wort vokabel mot palabra palavra parola woord słowo слово kelime 単語 单词 單字 词语 단어
    expression vocabulary vocab phrase`),
  answer: foldNames(`
    answer answers antwort antworten réponse respuesta respuestas resposta risposta antwoord svar
    vastaus odpowiedź odpověď răspuns válasz cevap yanıt ответ відповідь απάντηση جواب الجواب إجابة
    الإجابة תשובה उत्तर คำตอบ câu-trả-lời trả-lời jawaban 答え 答 回答 解答 答案 답 정답 답변 대답 a correct-answer
    back back-side side-2 side-b rückseite verso reverso dorso retro achterkant tył 裏 裏面 背面 反面 뒷면
    meaning meanings bedeutung signification sens significado significato betekenis znaczenie
    значение anlam 意味 意思 释义 뜻 의미
    definition definitions definición definição definizione definitie definicja определение 定義 定义 정의
    translation übersetzung traduction traducción tradução traduzione vertaling tłumaczenie перевод
    çeviri 訳 翻訳 翻译 번역 response solution lösung`),
  subject: foldNames(`
    subject deck deck-name fach thema stapel sujet matière paquet asignatura materia tema mazo
    assunto baralho mazzo argomento onderwerp przedmiot temat предмет тема колода konu 科目 デッキ 主题
    牌组 과목 주제 topic category kategorie catégorie categoría категория カテゴリ 分类`),
  tags: foldNames(`
    tags tag labels schlagwörter schlagworte étiquettes etiquetas etichette tagi теги метки タグ 标签 태그`),
  id: foldNames('id guid uuid uid note-id card-id'),
};

const ROW_NUMBER_NAMES = foldNames('# no nr num index');

/** Names that show a row to be a header, though they give its columns no role. */
const OTHER_NAMES = foldNames(`
  reading pronunciation pinyin romaji kana kanji hanzi simplified traditional example examples
  sentence notes hint extra explanation description comment level lesson chapter audio image country
  capital name symbol abbreviation source target`);

const LANGUAGES = `
  english,englisch,anglais,inglés,inglese,engels,английский,英語,英语,영어,en
  spanish,spanisch,espagnol,español,spagnolo,es french,französisch,français,francés,francese,fr
  german,deutsch,allemand,alemán,tedesco,de italian,italienisch,italien,italiano
  portuguese,português dutch,nederlands russian,russisch,русский japanese,日本語 chinese,中文
  korean,한국어 polish,polski turkish,türkçe romanian,română swedish,svenska latin,latein arabic greek
  hebrew hindi thai vietnamese czech hungarian ukrainian norwegian danish finnish indonesian`;

const meanings = new Map<string, string>([
  ...[...ROW_NUMBER_NAMES, ...OTHER_NAMES].map((name) => [name, name] as const),
  ...LANGUAGES.trim()
    .split(/\s+/)
    .flatMap((group) => group.split(',').map((name) => [foldName(name), group] as const)),
  ...Object.entries(ROLE_NAMES).flatMap(([role, list]) =>
    list.map((name) => [name, role] as const),
  ),
]);

const MAX_NAME_LENGTH = 40;

/** A template tells what a column may hold, as in `Question - max 120 characters` or `Answer 3 (Optional)`. */
export const withoutRemark = (cell: string): string =>
  cell.replace(/(?<=^.{1,20})(\(s\))?( - (max|choose) |\n\(| \([Oo]ptional).*/s, '');

/** A name may go on with a remark, as in `Answer (English)` or `question_text`. */
function nameOf(cell: string): string {
  if (cell.length > MAX_NAME_LENGTH) return '';
  return foldName(cell.replace(/(?<=\S)\s*[([].*|(?<=\S)[ _]?text$/i, '')).replace(/^#(?=.)/, '');
}

/** Names of one role, and names of one language, have one meaning. */
export const meaningOf = (cell: string): string | undefined => meanings.get(nameOf(cell));

export const isRowNumberName = (cell: string): boolean => ROW_NUMBER_NAMES.includes(nameOf(cell));

export function columnNamed(header: readonly string[], role: ColumnRole): number | null {
  const folded = header.map(nameOf);
  const name = ROLE_NAMES[role].find((known) => folded.includes(known));
  return name === undefined ? null : folded.indexOf(name);
}

/** Words that go with a column's name without changing what it names, as in `in English`. */
const FILLERS = new Set(
  foldNames(
    'in the of text txt card full main short correct right simplified modern standard language lang bahasa tiếng auf em correta correcta correcte corretta richtige kurze corta courte breve',
  ),
);

const MORE_LANGUAGES = foldNames(`
  afrikaans albanian amharic armenian azerbaijani basque belarusian bengali bosnian bulgarian burmese
  cantonese hanyu catalan croatian esperanto estonian farsi filipino georgian gujarati icelandic irish kannada
  kazakh khmer lao latvian lithuanian malay malayalam mandarin maori marathi mongolian nepali persian
  punjabi sanskrit serbian sinhala slovak slovenian somali swahili tagalog tamil telugu tibetan urdu
  uzbek welsh yiddish yoruba zulu norsk dansk suomi magyar čeština japanisch chinesisch
  türkçesi ingilizce ingilizcesi angielski niemiecki anglicky česky engelska 英文 日文 日语 韩语 德语 法语 汉语 영문 pl tr ru zh cn ja jp ko kr pt nl sv vi vn th ar cs hu fi`);

/** Words that name a side both above a column and as a line's label. */
export const MORE_SIDE_WORDS = {
  question:
    'pitanje vprašanje klausimas jautājums küsimus pyetje sual savol soalan tanong swali въпрос питање پرسش প্রশ্ন',
  answer:
    'odgovor odpoveď atsakymas atbilde vastus përgjigje cavab jawapan sagot jibu отговор одговор پاسخ উত্তর',
};

const MORE_NAMES = new Map(
  Object.entries({
    ...Object.fromEntries(MORE_LANGUAGES.map((name) => [name, name])),
    question: `${MORE_SIDE_WORDS.question} text-1 q-body face-1 lato-a lado-a cara-a face-a seite-a concept concepto conceito konzept stem statement headword keyword lemma vocable vokabeln questão enunciado clue cue item command idiom kanji hanzi 漢字 汉字 題目 题目 題目內容 题目内容 問題文 題幹 题干 từ từ-vựng ord sana slovo slovíčko słówko wyraz szó cuvânt kata kosakata λέξη كلمة الكلمة מילה शब्द คำศัพท์ 词汇 生词 語彙 語句 言葉 pertanyaan treść acronym sigla`,
    answer: `${MORE_SIDE_WORDS.answer} tyl text-2 a-body face-2 lato-b lado-b cara-b face-b seite-b ans def correct correcta correta 正解 正答 正确答案 正確答案 解釋 意译 含义 意义 中文意思 gloss key translations meanings reponse gabarito 中文释义 词义 詞義 字義 釋義 nghĩa nghĩa-tiếng-việt định-nghĩa đáp-án betydning betydelse merkitys käännös översättning oversettelse oversættelse překlad preklad význam prijevod prevod jelentés fordítás traducere arti makna terjemahan переклад превод μετάφραση معنى المعنى ترجمة الترجمة תרגום अर्थ ความหมาย คำแปล 翻譯 和訳 日本語訳 stands-for full-form expansion`,
    description:
      'info descripción descrição descrizione beschreibung beschrijving opis описание 描述 説明 설명 mô-tả',
    aside:
      'number type pos part speech class gender article plural difficulty date status url link sound picture img ipa phonetic transcription transliteration romanization furigana hiragana katakana jyutping usage context synonyms antonyms mnemonic note unit section week page rank frequency count lesung beispiel beispielsatz satz aussprache wortart exemple ejemplo exemplo esempio prononciation pronunciación пример транскрипция 読み 読み方 よみ ひらがな 例文 例句 拼音 音标 品詞 词性 番号 序号 từ-loại phiên-âm ví-dụ 读音 发音 假名 注音 样例 ヒント 提示 hinweis podpowiedź pista dica opción opção option choice options choices',
  }).flatMap(([meaning, list]) => foldNames(list).map((name) => [name, meaning] as const)),
);

export const isLanguage = (meaning: string | undefined): boolean =>
  meaning?.includes(',') || SINGLE_LANGUAGES.has(meaning ?? '');
const SINGLE_LANGUAGES = new Set([...LANGUAGES.trim().split(/\s+/), ...MORE_LANGUAGES]);

/** The words of a name, whether it is `English word`, `english_word` or `englishWord`. */
export const wordsOf = (name: string): string[] =>
  name
    .split(/[^\p{L}\p{M}\p{N}#]+|(?<=\p{Ll})(?=\p{Lu}|\d)/u)
    .map(foldName)
    .filter(Boolean);

/** As `meaningOf`, but it knows more names, and those of several known words. */
export function looseMeaningOf(written: string): string | undefined {
  const cell = written.length < 100 ? withoutRemark(written) : written;
  if (cell.length > MAX_NAME_LENGTH) return undefined;
  const listed = (name = ''): string | undefined => meanings.get(name) ?? MORE_NAMES.get(name);
  const known = (name: string): string | undefined =>
    listed(name) ?? listed(englishNameOf(name, foldName));
  const whole = known(nameOf(cell));
  if (whole) return whole;
  // Chinese and Japanese join the words of a name, and most have two characters.
  const found = (
    /^(\p{sc=Han}{2}){2}$/u.test(cell) ? [cell.slice(0, 2), cell.slice(2)] : wordsOf(cell)
  )
    .filter((word) => !FILLERS.has(word) && !/^\d+$/.test(word))
    .map(known);
  if (found.length === 0 || found.includes(undefined))
    return /^\p{L}+ examples?$/iu.test(cell)
      ? 'aside'
      : /^\p{sc=Han}*([释釋]义|意思)\p{sc=Han}*$/u.test(cell)
        ? 'answer'
        : undefined;
  const isSide = (meaning?: string): boolean => meaning === 'question' || meaning === 'answer';
  // `Question 1` is a cell of a row that counts, not the name of a column.
  if (/\d/.test(cell) && found.every(isSide) && !/^(meaning|translation)[ _]?1$/.test(cell))
    return undefined;
  // `Example translation` and `Question type` are about a side, and are not one.
  if (found.some((meaning) => !isSide(meaning) && !isLanguage(meaning))) return 'aside';
  return found.includes('answer') ? 'answer' : (found.find(isLanguage) ?? found[0]);
}

/** The side or language whose name begins so, as with `Eng` or `trad`. */
export function shortMeaningOf(cell: string): string | undefined {
  const start = foldName(cell);
  if (!/^[a-z]{3,6}$/.test(start)) return undefined;
  const isCut = ([name, meaning]: [string, string]): boolean =>
    name.startsWith(start) && (isLanguage(meaning) || /^(question|answer)$/.test(meaning));
  return [...meanings].find(isCut)?.[1];
}

/** Names of what people make lists of. They give a column no role, and two of them make a header. */
export const TOPIC_NAMES = new Set(
  foldNames(`
    state country capital city element symbol event year date author title name letter sound character
    infinitive past past-simple simple-past past-tense participle past-participle base-form verb noun
    adjective singular plural shortcut action function purpose formula code port protocol service drug
    class meaning description opposite synonym antonym acronym term file`),
);

/** Above numbers, it says that they are what is learned. */
export const isCodeName = (cell: string): boolean =>
  /^(http|status|error|exit)*(code|codigo|status|port|portnumber|ascii|atomicnumber)$/.test(
    foldName(cell),
  );

export const isExampleName = (cell: string): boolean =>
  /example|sentence|beispiel|exemple|ejemplo|exemplo|esempio|пример|例句|例文|用例|예문|vidu/.test(
    nameOf(cell).normalize(),
  );
