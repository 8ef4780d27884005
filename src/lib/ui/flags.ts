/** Anki's flags, in its order. A card's `flag` counts from 1. */
export const FLAGS = [
  { name: 'Red', colour: '#e0443a' },
  { name: 'Orange', colour: '#d9770b' },
  { name: 'Green', colour: '#2f9e55' },
  { name: 'Blue', colour: '#3b82f6' },
  { name: 'Pink', colour: '#db5fb0' },
  { name: 'Turquoise', colour: '#129e9a' },
  { name: 'Purple', colour: '#9160e8' },
] as const;
