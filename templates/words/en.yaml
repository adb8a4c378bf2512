# The words of an issue in English. To add a language, translate this file and name it by the language's code.
direction: ltr

punctuation:
  stop: ". "
  comma: ", "
  semicolon: "; "
  colon: ": "

labels:
  in: In
  isbn: ISBN
  issn: ISSN
  meeting: Meeting
  degree: Degree
  patent: Patent
  project: Project
  languages: Text
  summaryLanguages: Summaries
  availability: Availability
  callNumber: Call no.
  areas: Area
  otherLanguage: Other language version
  related: Related entry
  publishedNumber: Devindex no.
  changed: Corrected to read
  deleted: Deleted
  unclassified: Unclassified
  see: see
  seeAlso: see also
  continued: continued
  hostAuthor: Author or editor of host document
  hostInstitution: Corporate author of host document
  secondaryArea: Also discussed
  entry: Entry
  doi: DOI
  etAl: et al.
  editor: ed.
  compiler: comp.
  meetings: Meetings
  projects: Projects
  editors: eds.
  compilers: comps.

roles:
  A: Patent holder
  B: Corporate author
  C: Degree granted by
  D: Affiliation
  E: Meeting sponsored by
  F: Funded by

# The same, before several bodies.
pluralRoles:
  A: Patent holders
  B: Corporate authors
  C: Degree granted by
  D: Affiliations
  E: Meeting sponsored by
  F: Funded by

parts:
  contents: Contents
  preface: Preface
  issues: Issues covered
  guide: How to use this index
  main: Main index
  corrections: Corrections and deletions
  author: Author index
  institution: Institution index
  subject: Subject index
  geographic: Geographic index
  title: Title index
  meeting: Meeting index
  serial: Serial index
  report: Report number index
  project: Project index
  statistics: Index of statistical tables

notes:
  corrections: Changes to entries of earlier issues, under the numbers that they keep. The number of a deleted entry is not used again.
  author: Authors, editors and compilers. A host document is the book or collection in which the item appears.
  institution: Institutions by name and place, then by department or other sub-body, with the part that each played.
  subject: The main subjects of each document, divided by the country or region concerned, with the document's title.
  geographic: Countries and regions, divided by subject. A place that a document treats apart from its main subjects comes last.
  title: All titles, including those in other languages.
  meeting: Conferences, seminars and other meetings, with their place and date.
  serial: Periodicals and series, with volume and part.
  report: Report numbers and document symbols.
  project: Development projects, by name and by number.
  statistics: Original statistical tables by subject and place, with the years covered and where the table is found.
  subjectWithoutTitles: The main subjects of each document, divided by the country or region concerned.

front:
  issue: Issue
  nextIssue: Next issue
  bibliography: Specialised bibliography
  cumulation: Cumulative indexes
  numbers: Numbers
  entries: Entries
  provisional: Provisional numbers
  provisionalNote: The numbers in this printing are provisional. Do not cite them or order documents by them.
  colophon: Compiled and typeset with devindex.
  sectors: Sector
  places: Place
  purposes: Purpose
  descriptors: Subject
  languages: Language
  years: Years
  issues: Issues
  classes: Class
  otherSystems: Reported to
  origins: Country of origin
  divisions: Administrative division
  naturalRegions: Natural region
  unreviewedCodes: Entries whose subject codes were assigned by a program and have not been reviewed
  volume: Volume
  of: of
  frontMatter: Front matter

guide:
  issue: >-
    The main index describes each document once, under a number that belongs to it for good: quote that number when
    you order or cite the document. Within a category, entries are in order of their first author or, if there is
    none, of their title.
  bibliography: >-
    The main index describes each document once. Its entries are numbered from 1 for this bibliography alone. To order
    or cite a document, quote the Devindex number at the end of its description; one that has none is not yet published.
  cumulation: >-
    These indexes cover several issues in one sequence, with later corrections applied. Look a number up in the table
    of issues to find the issue that describes the document.
  specimen: A made-up entry explained
  number: Number of the entry, to which the indexes refer
  authors: Personal authors
  institution: Institution, with its role, city and country code
  title: Title. A parallel title follows an equals sign; a translated one stands in square brackets
  imprint: Place, publisher and date
  collation: Pages and illustrations
  series: Series and number. An article gives its periodical instead, and a chapter its book
  reportNumber: Report number
  language: Language of the text
  callNumber: Library that holds the document, and its call number
  abstract: Abstract
  descriptors: Descriptors. Those with an asterisk are the main subjects, and appear in the subject index
  areas: Countries or regions concerned
  id: Number given to the record by the centre that contributed it
  indexes: The indexes
  filing: >-
    The indexes give entry numbers, not pages. Two numbers joined by a dash include all those between. Headings are in
    alphabetical order word by word, without regard to capitals or accents, and titles without their leading article.
  ownLanguage: It is left out where the text is in English only
  etAl: A long list of persons or institutions ends in “et al.”; the indexes have them all
  doi: Digital object identifier

# The made-up entry of "How to use this index".
specimen:
  author: Okello, M.A.
  institution: Rural Development Institute
  city: Nairobi
  title: "Credit for the small farm: ten years of village savings societies"
  publisher: Acacia Press
  pagination: 86p.
  collationNotes: maps, tables
  series: Working Paper
  volume: no.4
  abstract: >-
    Follows forty savings societies from their founding, compares their rates of repayment with those of the banks, and
    proposes that seasonal loans be made through them.
  descriptors: /Agricultural credit*/, /small farms*/, /savings/, /cooperatives/.

# The proofreader's galley. The messages of the checks themselves are in English.
galley:
  proof: PROOF
  title: Galley proof
  revise: Revise
  sheet: sheet
  of: of
  centre: Participating centre
  since: Compared with the galley of
  findings: Findings
  errors: Errors
  warnings: Warnings
  error: Error
  warning: Warning
  elsewhere: Findings that have no entry
  howToMark: >-
    Mark this file in a PDF reader and save it. Strike out, insert or replace the words of an entry to correct them;
    use a highlight or a note for anything else. A dotted line lies under the words that a finding concerns. The entry
    numbers are provisional: name a record by the number in the margin.
  howToRevise: A bar stands beside each line that has changed, and a solid line under the new words.
  signOff: Sign-off
  readBy: Read by
  verdict: Passed for press, or revise wanted
  signature: Date and signature
  added: Entries added
  removed: Entries removed
  changed: Entries changed
  new: New entry
  was: Was
  takenOut: Taken out
  wasUnder: Was under
  perhapsSame: Perhaps the same as
  attachment: What devindex needs to read the marks on this galley. Do not remove it.

# The web page.
web:
  skip: Skip to the text
  search: Search this index
  searchHint: Author, title, subject, number…
  entriesFound: Entries found
  headingsFound: Index headings
  nothingFound: Nothing found. Try fewer words, or part of a word.
  categories: Categories
  letters: letters
  logo: Publisher's logo

purposes:
  A00: Facts, trends, and analyses
  A10: "Basic information and data: national and international"
  A15: "Basic information and data: subnational"
  A20: "Extrapolations and forecasts: national and international"
  A25: "Extrapolations and forecasts: subnational"
  A30: "Existing situations: international and national"
  A35: "Existing situations: subnational"
  B00: Prescriptions for decision-making
  B10: "Prescriptions for development policy or action: international and national"
  B15: "Prescriptions for development policy or action: subnational"
  C00: Official policies, plans, programmes, arrangements
  C10: Official statements of development policy
  C15: Commentaries on official policies and activities
  C20: Development plans
  C25: Commentaries on development plans
  C30: "Legal, financial, and administrative arrangements: international"
  C35: "Commentaries on international arrangements: legal, financial, and administrative"
  C40: "Legal, financial, and administrative arrangements: national and subnational"
  C45: "Commentaries on national arrangements: legal, financial, and administrative"
  D00: "Development action: operational experience"
  D10: Studies for particular projects
  D20: Development resources (particular projects)
  D30: Announcements and descriptions of new projects
  D40: Operational experience (particular projects)
  D50: Operational experience (general)
  E00: Consequences and evaluation
  E10: "Impact: international and national"
  E20: "Impact: subnational"
  E30: Evaluations
  F00: Resources and tools for development
  F10: Research
  F20: Information
  F30: "Resources (human, financial, and material): international and national"
  F40: "Resources (human, financial, and material): subnational"
  F50: Models, methodologies, techniques, and tools

sectors:
  "010": "Agriculture, forestry, fisheries: rural development"
  "020": Communications, computers, and information systems
  "030": Education and training
  "040": Energy
  "050": Handicrafts and cottage industries
  "060": Industry
  "070": Labour, management, and employment
  "080": Law and regulation
  "090": Minerals, mining, and water resources
  "100": Population
  "110": Public health
  "120": Public administration, social welfare
  "130": Science and technology
  "140": Tourism
  "150": Transport
  "160": Urban development

# The regions, the countries that no longer exist, and names that read better in an index than Node's own.
# Any other country may be renamed here too.
places:
  XZ: Global
  XA: Africa
  XP: Asia and the Pacific
  XE: Europe
  XL: Latin America
  XN: North America
  XW: Western Asia
  AN: Netherlands Antilles
  BU: Burma
  CS: Czechoslovakia
  CT: Canton and Enderbury Islands
  DD: German Democratic Republic
  DY: Dahomey
  HV: Upper Volta
  JT: Johnston Island
  MI: Midway Islands
  NH: New Hebrides
  NQ: Dronning Maud Land
  NT: Neutral Zone
  PC: Pacific Islands (Trust Territory)
  PU: United States Miscellaneous Pacific Islands
  PZ: Panama Canal Zone
  RH: Southern Rhodesia
  SU: USSR
  TP: East Timor
  VD: Viet Nam, Democratic Republic of
  WK: Wake Island
  YD: Yemen, Democratic
  YU: Yugoslavia
  ZR: Zaire
  AIDJ: French Territory of the Afars and Issas
  BQAQ: British Antarctic Territory
  GEHH: Gilbert and Ellice Islands
  SKIN: Sikkim
  CD: Congo, Democratic Republic of the
  CG: Congo
  HK: Hong Kong
  KP: Korea, Democratic People's Republic of
  KR: Korea, Republic of
  MM: Myanmar
  MO: Macao
  PS: Palestine
  TR: Turkey
  AG: Antigua and Barbuda
  BA: Bosnia and Herzegovina
  KN: Saint Kitts and Nevis
  LC: Saint Lucia
  ST: Sao Tome and Principe
  TC: Turks and Caicos Islands
  TT: Trinidad and Tobago
  VC: Saint Vincent and the Grenadines
  VN: Viet Nam

# By ISO 639 code, where Node's own name will not do.
languages:
  bn: Bengali
  sh: Serbo-Croat
  afa: Afro-Asiatic languages
  ajm: Aljamía
  alg: Algonquian languages
  apa: Apache languages
  art: Artificial languages
  ath: Athapascan languages
  aus: Australian languages
  bad: Banda languages
  bai: Bamileke languages
  bat: Baltic languages
  ber: Berber languages
  bnt: Bantu languages
  btk: Batak languages
  cai: Indigenous Central American languages
  cau: Caucasian languages
  cel: Celtic languages
  cmc: Chamic languages
  cpe: English-based creoles
  cpf: French-based creoles
  cpp: Portuguese-based creoles
  crp: Creoles and pidgins
  cus: Cushitic languages
  day: Land Dayak languages
  dra: Dravidian languages
  esk: Inuit and Yupik languages
  fiu: Finno-Ugrian languages
  gem: Germanic languages
  him: Western Pahari languages
  ijo: Ijo languages
  inc: Indic languages
  ine: Indo-European languages
  ira: Iranian languages
  iro: Iroquoian languages
  kar: Karen languages
  khi: Khoisan languages
  kro: Kru languages
  map: Austronesian languages
  mis: Other languages
  mkh: Mon-Khmer languages
  mno: Manobo languages
  mun: Munda languages
  myn: Mayan languages
  nah: Nahuatl
  nai: Indigenous North American languages
  nic: Niger-Congo languages
  nub: Nubian languages
  oto: Otomian languages
  paa: Papuan languages
  phi: Philippine languages
  pra: Prakrit languages
  roa: Romance languages
  sai: Indigenous South American languages
  sal: Salishan languages
  sem: Semitic languages
  sgn: Sign languages
  sio: Siouan languages
  sit: Sino-Tibetan languages
  sla: Slavic languages
  smi: Sami languages
  son: Songhai languages
  ssa: Nilo-Saharan languages
  tai: Tai languages
  tup: Tupi languages
  tut: Altaic languages
  wak: Wakashan languages
  wen: Sorbian languages
  ypk: Yupik languages
  znd: Zande languages

authorityLists:
  title: Authority lists
  persons: Persons
  institutions: Institutions
  serials: Serials
  descriptors: Descriptors
  proposals: Proposed descriptors
  note: Use the forms in bold. The figure is the number of records that have the heading.
  unlistedNote: A dagger marks a heading that is not yet in the authority file.
  usedNote: Only the headings in use are listed.
  proposalsNote: For review, with the records that propose each term. A term is accepted by adding it to the thesaurus.
  usedFor: used for
  accepted: accepted as
