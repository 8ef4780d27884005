export const ASKED = [
  ['Which bird stands still to fish?', 'The heron'],
  ['Which bird hunts by ear?', 'The barn owl'],
  ['What builds a domed nest?', 'The wren'],
  ['What is a group of crows called?', 'A murder'],
  ['Where do swifts sleep?', 'On the wing'],
  ['Why do geese fly in a V?', 'To save their strength'],
];

export const WORDS = [
  ['niebla', 'fog'],
  ['el charco', 'the puddle'],
  ['bisagra', 'hinge'],
  ['avispa', 'wasp'],
  ['ir de compras', 'to go shopping'],
  ['dedal', 'thimble'],
];
