const DANISH = 'æøåé';
const CROATIAN = 'čćđšž';

/** By language, the letters that a keyboard for English lacks. */
const LETTERS: Record<string, string> = {
  af: 'éèêëîïôû',
  ar: 'ابتثجحخدذرزسشصضطظعغفقكلمنهويءآأإؤئةى',
  az: 'çəğıöşü',
  bg: 'абвгдежзийклмнопрстуфхцчшщъьюя',
  bs: CROATIAN,
  ca: 'àçéèíïóòúü·',
  cs: 'áčďéěíňóřšťúůýž',
  cy: 'âêîôûŵŷï',
  da: DANISH,
  de: 'äöüß',
  el: 'αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ',
  eo: 'ĉĝĥĵŝŭ',
  es: 'áéíóúñü¿¡',
  et: 'äöõüšž',
  fa: 'آابپتثجچحخدذرزژسشصضطظعغفقکگلمنوهی',
  fi: 'äöå',
  fr: 'éèêàçâîôûùëïüœ',
  ga: 'áéíóú',
  gl: 'áéíóúñü',
  he: 'אבגדהוזחטיכךלמםנןסעפףצץקרשת',
  hr: CROATIAN,
  hu: 'áéíóöőúüű',
  is: 'áðéíóúýþæö',
  it: 'àèéìòù',
  la: 'āēīōūȳ',
  lt: 'ąčęėįšųūž',
  lv: 'āčēģīķļņšūž',
  mi: 'āēīōū',
  mt: 'ċġħżàèìòù',
  nb: DANISH,
  nl: 'éèëïöü',
  nn: DANISH,
  no: DANISH,
  pl: 'ąćęłńóśźż',
  pt: 'ãõçáéíóúâêôà',
  ro: 'ăâîșț',
  ru: 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя',
  sk: 'áäčďéíĺľňóôŕšťúýž',
  sl: 'čšž',
  sq: 'çë',
  sr: `${CROATIAN}абвгдђежзијклљмнњопрстћуфхцчџш`,
  sv: 'åäöé',
  tr: 'çğıİöşüâ',
  uk: 'абвгґдеєжзиіїйклмнопрстуфхцчшщьюя',
  vi: 'ăâđêôơưàáảãạằắẳẵặầấẩẫậèéẻẽẹềếểễệìíỉĩịòóỏõọồốổỗộờớởỡợùúủũụừứửữựỳýỷỹỵ',
  zh: 'āáǎàēéěèīíǐìōóǒòūúǔùüǖǘǚǜ',
};

/** They depend on the language alone, so they say nothing about the card on the screen. */
export function lettersFor(languageTag: string): string[] {
  const [language = ''] = languageTag.toLowerCase().split(/[-_]/);
  return Object.hasOwn(LETTERS, language) ? [...(LETTERS[language] ?? '')] : [];
}
