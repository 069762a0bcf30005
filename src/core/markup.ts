/** Keeps a user's text as text in HTML, SVG or XML, attributes included. */
export const escapeMarkup = (text: string): string => text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
