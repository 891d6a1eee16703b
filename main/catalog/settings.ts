/** The catalog's settings at the top level of the project file. */
export const catalogSettings = {};
