/** The fleet's settings at the top level of the project file. */
export const fleetSettings = {};
