// What the words of each language look like, as far as telling encodings apart needs. The table is model-made.

/** The spelling of a language, or of several that are alike. */
export interface Spelling {
  /** Its letters outside ASCII, in lower case, the commonest first. */
  letters: string;
  /** How unexpected the language is, as a cost. */
  rarity: number;
  /** What its words hardly ever have. */
  unlikely?: RegExp;
}

// biome-ignore format: a table reads best a row to a line
export const SPELLINGS: Record<string, Spelling> = {
  French: { letters: "éèàêçôîâïùûëœü", rarity: 0, unlikely: /^[èçùïë].|è(?![b-df-hj-np-tv-z]{1,2}[eu]|s$)|[àù].|..[^jlçt]à|[^o]ù|mû(?!r)|[^bdfmoqrslec]û|œ(?![ui])|[^ou]ë$|ç[^aou]|[âêîôû](?![b-df-hj-np-tv-z])|[^aeou][ïë]|[kw]/ },
  Spanish: { letters: "óíáéñúü", rarity: 0, unlikely: /ñ[^aeiouáéíóú]|ñ$|[^aeiouáéíóú]ñ|[^g]ü|[áéíóú].*[áéíóú]|[áéó][aeo]|[kw]/ },
  Portuguese: { letters: "ãçáéíóõêúâôà", rarity: 0, unlikely: /ã(?![oe]|s?$)|[^çhlmn]ãs?$|õ(?!e)|ç[^aouãõáúô]|ç$|^ç|.à|à[^sq]|[âêô][aeiou]|[áó][ae]|[kwy]/ },
  German: { letters: "üäöß", rarity: 1, unlikely: /[^aeiouäöü]ß|^ß|[äöü][aeio]|[äöü]$/ },
  Italian: { letters: "àèùòéì", rarity: 2, unlikely: /[àèùòéì].|[kwy]/ },
  Catalan: { letters: "óéàíèòçúïü", rarity: 5, unlikely: /[àèò][aeo]|^[èò]|[aeo][àèò]|[àèòéíóú].*[àèòéíóú]|[kw]/ },
  Dutch: { letters: "ëéïö", rarity: 4, unlikely: /(^|[^aeiou])[ëïö]/ },
  "Swedish and Finnish": { letters: "äöåé", rarity: 3, unlikely: /å[aiou]/ },
  Estonian: { letters: "äõüöšž", rarity: 7, unlikely: /[aeiou].*õ|õ$|[cqwxy]/ },
  "Danish and Norwegian": { letters: "åøæé", rarity: 3, unlikely: /[åøæ][aiouáéí]|[aeiou][øæ]|æ$|[^sr]ø$|prø$|[qwz]/ },
  Icelandic: { letters: "ðáíóþæúöéý", rarity: 7, unlikely: /^ð|þ$|ý$|[^aeiouáíóú]þ|[áíóæúý][aeiou]|[cqwz]/ },
  Polish: { letters: "łęąóżśćńź", rarity: 2, unlikely: /^[ąęń]|[ńśćź][aeiouy]|[ąę][aeiouy]|ó$|[qvx]/ },
  Czech: { letters: "íáéěýčřžšůúňťóď", rarity: 2, unlikely: /[^bdfmnptv]ě|^[ěůý]|[ňťď][eiy]|[áéíýěů][aeiouy]|[qw]/ },
  Slovak: { letters: "áíýčéžšúľťóňôäďĺŕ", rarity: 4, unlikely: /[aeiouy][ĺŕ]|ľ[eiíy]|yľ|[ĺŕ]([aeiouy]|$)|^[ĺŕý]|[áéíý][aeiouy]|[qw]/ },
  Hungarian: { letters: "áéóöíőüúű", rarity: 3, unlikely: /[qw]|[çc]ő/ },
  "Croatian, Serbian and Slovene": { letters: "čšžćđ", rarity: 3, unlikely: /[qwxy]/ },
  Romanian: { letters: "ăţşîâ", rarity: 3, unlikely: /ă[aeo]|â([aeo]|$)|...î|[kqwy]/ },
  Turkish: { letters: "ıüşçğöâî", rarity: 3, unlikely: /^ğ|[ıüöâ][aeiou]|[aeiou]ı|[qwx]/ },
  Lithuanian: { letters: "ėšųžįąūčę", rarity: 5, unlikely: /[qwx]/ },
  Latvian: { letters: "āēīšūņļžķčģ", rarity: 5, unlikely: /[āēīū][aeiou]|[qwxy]/ },
  Vietnamese: { letters: "đươàáôêệếạộảâốờớấầậịủăìíóợềểọứữựắụừổởúòùãồỏửặẩễằỉũýẫẽéỗẻẳĩẹỹỳõỷèỡẵ", rarity: 6, unlikely: /.{8}/ },
  "romanised, as libraries do it": { letters: "āīʻūḥʼṣṭōḍʹĭẓṇśṃṛėṅñëǐḳṿŏŭ\u0361", rarity: 2 },
  "Russian, Bulgarian and Ukrainian": { letters: "оеаинтсрвлкмдпуяызбгьчйіхжцюшщфъэїєё", rarity: 1, unlikely: /^[ыь]|[аеиоуыэюя][ыьъ]|[^аеиоуыэюяіїєёь]й|[^аеиоуыэюяъіїєё]{5}|[аеиоуыэюя]{4}/ },
  "Serbian and Macedonian": { letters: "аиоенрстувдјкмлпзгбчцшњжљћхфђќѓџѕ", rarity: 5, unlikely: /[^аеиоур]{4}/ },
  Arabic: { letters: "اليمونرتةبعدسفهقكحأجصإطخشىزئضثغذءظؤآیکپگچژـ\u064e\u064f\u0650\u0651\u0652\u064b", rarity: 1, unlikely: /[ة][^\u064b-\u0652]|^[ةىءئؤ\u064b-\u0652]|اا/ },
  Greek: { letters: "αοτινεσρηκπςμυλάίόέγδωήύχθφώβξζψϊΐϋ", rarity: 4, unlikely: /ς.|[άίόέήύώ].*[άίόέήύώ]|[βγδζθκλμπτφχ]$/ },
  Hebrew: { letters: "יוהתלרמאבנשםדעקחפסכטגצןזךףץ", rarity: 5, unlikely: /[םןךףץ].|.[מנכ]$/ },
  Thai: { letters: "านรอกเงม\u0e48ยล\u0e49ว\u0e31\u0e35ดทสตะ\u0e34ปบคหแพขจใไ\u0e37ช\u0e47\u0e39\u0e38ำโ\u0e36\u0e4cถผศซณธษญภฟฐฉฝฮๆฤฏฎฑฒฬฆ\u0e4a\u0e4b", rarity: 6, unlikely: /^[\p{M}าะำ]|[เแโใไ]([\p{M}าะำเแโใไ]|$)/u },
};
