import { parsePhoneNumberFromString } from 'libphonenumber-js/min';

/** Undefined when it cannot be a number of that country, or the calling code does not exist. */
export function internationalNumber(written: string, callingCode: number): string | undefined {
  try {
    const number = parsePhoneNumberFromString(written.replace(/^00/, '+'), {
      defaultCallingCode: String(callingCode),
    });
    return number?.isPossible() ? number.number : undefined;
  } catch {
    return undefined;
  }
}
