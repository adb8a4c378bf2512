// Model-made lists of the words by which the parts of an address are told apart. The patterns are for folded text.
import { wordSet } from "./words.ts";

/** A pattern for any of some words, each of which may be a pattern itself. In a phrase, `_` stands for the space. */
function anyOf(words: string, before = "\\b", after = "\\b"): RegExp {
  return new RegExp(`${before}(?:${words.trim().split(/\s+/).join("|").replaceAll("_", " ")})${after}`, "u");
}

export const UNIVERSITY = anyOf(
  "\\buni[vw](?!erse\\b|ersal) \\buni\\. \\bpol[iy]te[ck] hochschule hogeschool hogskol egyetem yliopisto ^(?:eth|ku|tu)_ ^tecnologico_de_ جامعة 大学$",
  "",
  "",
);

export const AUTHORITY_OR_FIRM =
  anyOf(`minist\\w+ a[ck]ad(?:em\\w+)? agen[cz]\\w+ authority council conse[ij]\\w+ consiglio
  organi[sz]a\\w+ f[ou]+nda\\w+ museum muse[eo] arboretum botanic(?:al)?_gardens? zoo bank survey society corps? corporat\\w+
  conservancy company sarl inc ltd llc plc gmbh s\\.?r\\.?l s\\.p\\.a (?<=_)(?:ag|oy)$ therapeutics pharmaceuticals`);

export const COLLEGE = anyOf("colleges? coll medical_school");

export const HOSPITAL =
  anyOf(`hosp(?:ita\\w{0,2}|italier|italari[oa]|ices)? hopita\\w+ \\w*ospedal\\w+ \\w*spital(?:et)? pol[iy]clini\\w+ chu santa_casa infirmary sanatorio
  health_?(?:care_)?(?:system|campus) medical_cent(?:er|re) \\w*(?:klinikum|krankenhaus|ziekenhuis|sykehus|sjukhus)\\w*`);

export const INSTITUTE = anyOf(
  "inst(?:[iy]t\\w+)? istitut\\w+ \\S+_\\S+_serv(?:ices?)? clini(?:c|ca|que) observatory national_(?:accelerator_)?lab\\w*",
);

export const CENTRE = anyOf("cent(?:er|re|ro)s? ctr school sch ecole escuela station \\w*zentrum");

/** Words that start the name of a part of a body, whatever follows: "Division of Hospital Medicine". */
export const STARTS_UNIT = anyOf(
  `dep(?:ts?|ar[tm]\\S*)? dpto fachbereich dipartiment\\w div(?:is\\w+)? fac(?:ul\\w+|olta)? unit(?!_\\d)[ae]? unidade? sec[ct]ion sezione
  servi(?:ce|cio|co|zio)_(?:of|d[ei]?) lab(?:orato\\w+)? program\\w* chair area sch university_(?:school|department)`,
  "^(?:the |\\d+(?:st|nd|rd|th) |academic |clinical |graduate |(?:state )?key )?",
);
export const ENDS_UNIT = anyOf(
  "department dept division unit section branch program(?:me)? lab(?:oratory)?",
  "\\b",
  "$",
);

export const ENDS_POST = anyOf(
  `coordinator director manager officer professor lecturer scientist student candidate fellow practitioner(?:_\\w+)?
  secretary president dean editor librarian analyst advis[eo]r specialist founder ^c[eofit]o`,
  "\\b",
  "$",
);

/** Governments have departments too. */
export const OF_GOVERNMENT = anyOf(
  `agriculture energy environment fisheries forest(?:ry|s) health lands? livestock national_parks natural_resources
  primary_industries water`,
  "^dep\\w+\\.? (?:of|for) (?:the )?",
  "(?:$|,| and| &)",
);

const STREET_WORDS =
  "street st road rd avenue ave drive dr blvd boulevard way lane pl place plaza square estate building bldg";
const WORDS_BEFORE_STREET = "rue calle rua via viale piazza passeig camino carretera av avda avenida avenue boulevard";
export const STREET_WORD = anyOf(
  `${STREET_WORDS} ${WORDS_BEFORE_STREET} str \\w*(?:stra(?:ss|ß)e|straat|weg|laan|vej|vei|vagen|gade|gatan|katu) km campus park box bag suite floor`,
);
export const STARTS_STREET = anyOf(
  `${WORDS_BEFORE_STREET} campus ciudad cidade cite domaine edifici\\w* batiment pavillon pabellon`,
  "^",
);
export const ENDS_STREET = anyOf(
  `${STREET_WORDS} s/n city_campus ^(?:university|college)_(?:park|pk|station|stn|city|town|campus|hill|heights)(?:_[a-z]{2})?`,
  "\\b",
  "$",
);

/** Endings of the names of subjects, in several languages. */
export const SUBJECT_ENDING =
  /(?:olog(?:y|i[ae]s?|ic\w*)|ics|[iy]atr(?:y|i[ae]|ic)|(?:chem|dent)istry|graph(?:y|ic|ical)|sciences?|medic(?:ine|ina|al)|therapy|surgery)$/;

/** Words that say what a body does or what kind it is, and so do not tell it from others. */
export const GENERIC_WORDS = wordSet(`of for and the in on de del des du la le di da do y e et
  university univ hospital hosp hôpital hospitalier chu clinic clínica institute inst institut instituto istituto college coll
  center centre centro ctr school sch laboratory lab station
  first second third fourth affiliated people eye memorial
  comprehensive academic applied advanced basic central children city clinical community county district experimental general government govt
  graduate higher integrative municipal postgraduate provincial regional s state teaching technical translational universitaire
  universitario clínico privado militar military women
  automation comput eng inf labs mathematical tech theoretical
  administration agr agricultural agriculture animal architecture arts behavioral biol bot brain business cancer cardiovascular
  care cell chem chemical civil computer computing conservation dental development diagnostic disease diseases earth ecol
  economic education electrical emergency energy engineering engn environment environmental fisheries food forest forestry global
  health heart hlth human humanities imaging industrial infectious information innovation internal law life management marine
  materials mechanical med mental molecular natural nursing nutrition oral pharm pharmaceutical pharmacy physical planning plant
  policy population prevention psychiatric publ public regenerative rehabilitation res research resources rural safety sci social
  soil studies systems technol training tropical veterinary water wildlife
  ciencias enfermedades ingeniería investigación investigaciones médica médicas pública recherche salud santé saúde scienze`);

/** Bodies with a campus or a namesake in each of many towns. */
export const IN_MANY_TOWNS = anyOf(
  `univ(?:ersity|\\.)?(?:_of)?_calif(?:ornia)? california_state_university state_university_of_new_york
  (?:indian|national)_institute_of_(?:technology|management) all_india_institute_of_medical_sciences`,
  "^(?:the )?",
  "$",
);

/** What an author without an institution gives, and words that name no particular one. */
export const NO_INSTITUTION =
  /^(?:(?:an? )?(?:independent|freelance|private|retired|unaffiliated|self[- ]employed)(?: \p{L}+)? ?(?:researcher|professional|scholar|consultant|practice|practitioner|scientist|author|writer)|independent|freelancer?|retired|unaffiliated|not (?:affiliated|associated)|self[- ]employed|consultant|researcher|(?:investigador|pesquisador)a? independi?ente|chercheu(?:r|se) independante?|farm|department|university|institute|college|hospital|laboratory|none)$/u;
