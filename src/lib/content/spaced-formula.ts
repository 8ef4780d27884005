/** Some authors put spaces within the dollars. Signs of TeX, or a lone symbol, tell that from prices. */
export const SPACED_FORMULA =
  /\$ ((?=[^$\n]{0,2000}?(?:\\[a-zA-Z]{2}|[\w)}][_^][\w{\\]))[^$\n]{1,2000}?|[A-Za-z](?:\([\w, ]{1,20}\))?) \$(?![\d$])/;
