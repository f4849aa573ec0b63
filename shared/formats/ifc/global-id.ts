/** 128 bits as 22 digits of base 64, which leaves two bits for the first digit. */
export const isWellFormedGlobalId = (text: string): boolean => /^[0-3][\w$]{21}$/.test(text);
