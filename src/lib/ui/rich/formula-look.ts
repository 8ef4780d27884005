import fontUrl from '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2?url';
import css from 'temml/dist/Temml-STIX2.css?raw';

// Android has no font that can stretch a bracket or a root. The name is the one that `css` uses.
document.fonts.add(
  new FontFace('STIX2', `local("STIX Two Math"), url("${fontUrl}")`, { display: 'swap' }),
);

export { fontUrl };
export const formulaCss = css.replace(/@font-face\s*\{[^}]*\}/, '');
