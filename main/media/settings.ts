/** The media settings at the top level of the project file. */
export const mediaSettings = {};
