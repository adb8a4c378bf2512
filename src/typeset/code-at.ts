const { charCodeAt } = String.prototype;

/** `text.charCodeAt(at)`. Text comes in so many internal kinds of string that V8 would look the method up each time. */
export const codeAt = (text: string, at: number): number => charCodeAt.call(text, at);
