/** The openings of Newick, NEXUS, XML and JSON, or two branches with lengths, as in the log of a program. */
const NETWORK_SIGN = /^(?:[(<{[]|#\s?nexus)|:\s*\d[\d.e-]*[,)][^\n]{0,200}:\s*\d[\d.e-]*\)|\(\(\w+,\w+\)/i;

/** Whether the start of a text shows that it is no list of species, so that no table need be sought in it. */
export const opensLikeNetwork = (opening: string): boolean => NETWORK_SIGN.test(opening);
