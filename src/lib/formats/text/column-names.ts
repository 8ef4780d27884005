import type { ColumnRole } from '../reading';

/** Lower case, with no accents, spaces or signs. */
export function foldName(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}#]/gu, '');
}

const names = (list: string): string[] => list.trim().split(/\s+/).map(foldName);

/** Where several columns fit a role, the earliest name here wins. */
const ROLE_NAMES: Record<ColumnRole, string[]> = {
  question: names(`
    question questions frage fragen pregunta preguntas pergunta domanda vraag fråga spørsmål
    spørgsmål kysymys pytanie otázka întrebare kérdés soru вопрос питання ερώτηση سؤال السؤال שאלה
    प्रश्न คำถาม câu-hỏi pertanyaan 問題 质问 質問 问题 질문 문제 q prompt
    front front-side side-1 side-a vorderseite recto anverso frente fronte voorkant przód 表 表面 正面 앞면
    term terms begriff terme término termo termine termin термин 用語 术语 용어
    word words wort vokabel mot palabra palavra parola woord słowo слово kelime 単語 单词 單字 词语 단어
    expression vocabulary vocab phrase`),
  answer: names(`
    answer answers antwort antworten réponse respuesta respuestas resposta risposta antwoord svar
    vastaus odpowiedź odpověď răspuns válasz cevap yanıt ответ відповідь απάντηση جواب الجواب إجابة
    الإجابة תשובה उत्तर คำตอบ câu-trả-lời trả-lời jawaban 答え 答 回答 解答 答案 답 정답 답변 대답 a correct-answer
    back back-side side-2 side-b rückseite verso reverso dorso retro achterkant tył 裏 裏面 背面 反面 뒷면
    meaning meanings bedeutung signification sens significado significato betekenis znaczenie
    значение anlam 意味 意思 释义 뜻 의미
    definition definitions definición definição definizione definitie definicja определение 定義 定义 정의
    translation übersetzung traduction traducción tradução traduzione vertaling tłumaczenie перевод
    çeviri 訳 翻訳 翻译 번역 response solution lösung`),
  subject: names(`
    subject deck deck-name fach thema stapel sujet matière paquet asignatura materia tema mazo
    assunto baralho mazzo argomento onderwerp przedmiot temat предмет тема колода konu 科目 デッキ 主题
    牌组 과목 주제 topic category kategorie catégorie categoría категория カテゴリ 分类`),
  tags: names(`
    tags tag labels schlagwörter schlagworte étiquettes etiquetas etichette tagi теги метки タグ 标签 태그`),
  id: names('id guid uuid uid note-id card-id'),
};

const ROW_NUMBER_NAMES = names('# no nr num index');

/** Names that show a row to be a header, though they give its columns no role. */
const OTHER_NAMES = names(`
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
