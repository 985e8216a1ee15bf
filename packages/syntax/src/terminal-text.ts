/** Text that cannot move the cursor, change colours or reverse the line that it is printed in. */
export function harmless(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\u200b\u2028-\u202e\u2060\u2066-\u2069]/gu, (character) => {
    if (character === "\t") return "    ";
    const code = character.charCodeAt(0);
    // Unicode has a picture for each of the first 32 control characters.
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });
}

/** The columns that text takes in a terminal: two for East Asian scripts and emoji, none for accents. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (character < "\u0300") width += 1;
    else if (/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) continue;
    else width += isWide(character) ? 2 : 1;
  }
  return width;
}

function isWide(character: string): boolean {
  return /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u.test(
    character,
  );
}
