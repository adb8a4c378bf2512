/** Articles by language. One that ends in an apostrophe or a hyphen is joined to its noun. */
const ARTICLES: Record<string, string> = {
  af: "die 'n",
  ar: "al- el-",
  ca: "el la els les l' un una",
  da: "den det de en et",
  de: "der die das dem den des ein eine einem einen einer eines",
  el: "ο η το οι τα ένας μια ένα",
  en: "the a an",
  es: "el la lo los las un una unos unas",
  fr: "le la les l' un une",
  hu: "a az egy",
  it: "il lo la i gli le l' un uno una un'",
  nl: "de het een 't",
  no: "den det de en ei et",
  pt: "o a os as um uma uns umas",
  sv: "den det de en ett",
};

const patterns = new Map(
  Object.entries(ARTICLES).map(([language, articles]) => {
    const forms = articles.split(" ").map((form) => (/['-]$/.test(form) ? `${form}\\s*` : `${form}\\s+`));
    return [language, new RegExp(`^[\\s"“«¿¡([]{0,4}(?:${forms.join("|").replaceAll("'", "['’]")})(?=\\S)`, "iu")];
  }),
);

/** A title without a leading article of the given language: "Die" goes from a German title and stays in an English one. */
export function withoutArticle(title: string, language: string | undefined): string {
  const pattern = patterns.get(language ?? "");
  return pattern ? title.replace(pattern, "") : title;
}
