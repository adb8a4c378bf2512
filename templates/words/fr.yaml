# The words of an issue in French. This translation of en.yaml is model-made.
direction: ltr

punctuation:
  stop: ". "
  comma: ", "
  semicolon: "\u202f; "
  colon: "\u00a0: "

labels:
  in: Dans
  isbn: ISBN
  issn: ISSN
  meeting: Réunion
  degree: Diplôme
  patent: Brevet
  project: Projet
  languages: Texte
  summaryLanguages: Résumés
  availability: Disponibilité
  callNumber: Cote
  areas: Aire géographique
  otherLanguage: Autre version linguistique
  related: Notice connexe
  publishedNumber: Nº Devindex
  changed: Lire désormais
  deleted: Notice supprimée
  unclassified: Non classé
  see: voir
  seeAlso: voir aussi
  continued: suite
  hostAuthor: Auteur ou éditeur du document hôte
  hostInstitution: Auteur collectif du document hôte
  secondaryArea: Également traité
  entry: Notice
  doi: DOI
  etAl: et al.
  editor: éd.
  compiler: comp.
  meetings: Réunions
  projects: Projets
  editors: éds
  compilers: comp.

roles:
  A: Titulaire du brevet
  B: Auteur collectif
  C: Diplôme décerné par
  D: Affiliation
  E: Réunion parrainée par
  F: Financé par

pluralRoles:
  A: Titulaires du brevet
  B: Auteurs collectifs
  C: Diplôme décerné par
  D: Affiliations
  E: Réunion parrainée par
  F: Financé par

parts:
  contents: Table des matières
  preface: Préface
  issues: Numéros couverts
  guide: Comment utiliser cet index
  main: Index principal
  corrections: Corrections et suppressions
  author: Index des auteurs
  institution: Index des institutions
  subject: Index des sujets
  geographic: Index géographique
  title: Index des titres
  meeting: Index des réunions
  serial: Index des publications en série
  report: Index des numéros de rapport
  project: Index des projets
  statistics: Index des tableaux statistiques

notes:
  corrections: Modifications apportées aux notices déjà parues, sous le numéro qu’elles conservent. Le numéro d’une notice supprimée n’est pas réattribué.
  author: Auteurs, éditeurs intellectuels et compilateurs. Le document hôte est l’ouvrage ou la collection où paraît le texte.
  institution: Institutions par nom et par lieu, puis par département ou autre service, avec le rôle de chacune.
  subject: Sujets principaux de chaque document, subdivisés par pays ou région, avec le titre du document.
  geographic: Pays et régions, subdivisés par sujet. Un lieu traité en dehors des sujets principaux vient en dernier.
  title: Tous les titres, y compris ceux en d’autres langues.
  meeting: Conférences, séminaires et autres réunions, avec leur lieu et leur date.
  serial: Périodiques et collections, avec volume et numéro.
  report: Numéros de rapport et cotes de documents.
  project: Projets de développement, par nom et par numéro.
  statistics: Tableaux statistiques originaux par sujet et par lieu, avec les années couvertes et l’emplacement du tableau.
  subjectWithoutTitles: Les sujets principaux de chaque document, subdivisés par pays ou région.

front:
  issue: Numéro
  nextIssue: Prochain numéro
  bibliography: Bibliographie spécialisée
  cumulation: Index cumulatifs
  numbers: Notices
  entries: Nombre de notices
  provisional: Numérotation provisoire
  provisionalNote: La numérotation de ce tirage est provisoire. Ne pas l’utiliser pour citer ou commander un document.
  colophon: Établi et composé avec devindex.
  sectors: Secteur
  places: Lieu
  purposes: Finalité
  descriptors: Sujet
  languages: Langue
  years: Années
  issues: Numéros
  classes: Classe
  otherSystems: Signalé à
  origins: Pays d'origine
  divisions: Division administrative
  naturalRegions: Région naturelle
  unreviewedCodes: Notices dont les codes de classement ont été attribués par un programme et n'ont pas été révisés
  volume: Tome
  of: sur
  frontMatter: Pages liminaires

guide:
  issue: "L’index principal décrit chaque document une seule fois, sous un numéro qui lui est attribué pour toujours\u00a0: rappelez ce numéro pour commander ou citer le document. Dans chaque catégorie, les notices sont classées au nom du premier auteur ou, à défaut, au titre."
  bibliography: "L’index principal décrit chaque document une seule fois. Ses notices sont numérotées à partir de 1 pour cette seule bibliographie. Pour commander ou citer un document, rappelez le numéro Devindex qui termine sa description\u202f; s’il n’en a pas, il n’est pas encore publié."
  cumulation: Ces index réunissent plusieurs numéros en une seule série, corrections comprises. Le tableau des numéros couverts indique dans lequel se trouve chaque notice.
  specimen: Une notice fictive expliquée
  number: Numéro de la notice, auquel renvoient les index
  authors: Auteurs
  institution: Institution, avec son rôle, sa ville et le code de son pays
  title: "Titre. Un titre parallèle suit le signe égal\u202f; un titre traduit est entre crochets"
  imprint: Lieu, éditeur et date
  collation: Pages et illustrations
  series: Collection et numéro. Un article indique son périodique, et un chapitre son ouvrage
  reportNumber: Numéro de rapport
  language: Langue du texte
  callNumber: Bibliothèque qui détient le document, et cote
  abstract: Résumé
  descriptors: Descripteurs. Ceux qui portent un astérisque sont les sujets principaux et figurent dans l’index des sujets
  areas: Pays ou régions concernés
  id: Numéro attribué à la notice par le centre qui l’a fournie
  indexes: Les index
  filing: Les index renvoient aux numéros des notices, non aux pages. Deux numéros unis par un tiret comprennent tous ceux qui les séparent. Les vedettes sont classées mot par mot, sans égard aux majuscules ni aux accents, et les titres sans leur article initial.
  ownLanguage: Elle est omise quand le texte est en français seulement
  etAl: Une longue liste de personnes ou d’institutions se termine par « et al. » ; les index les donnent toutes
  doi: Identifiant numérique d’objet

specimen:
  author: Okello, M.A.
  institution: Institut du développement rural
  city: Nairobi
  title: "Le crédit à la petite exploitation\u00a0: dix ans de caisses villageoises"
  publisher: Éditions de l’Acacia
  pagination: 86p.
  collationNotes: cartes, tableaux
  series: Document de travail
  volume: no.4
  abstract: Suit quarante caisses d’épargne depuis leur fondation, compare leurs taux de remboursement à ceux des banques et propose de leur confier les prêts de campagne.
  descriptors: /Crédit agricole*/, /petites exploitations*/, /épargne/, /coopératives/.

galley:
  proof: ÉPREUVE
  title: Épreuve en placards
  revise: Seconde épreuve
  sheet: feuille
  of: sur
  centre: Centre participant
  since: Comparée à l’épreuve du
  findings: Signalements
  errors: Erreurs
  warnings: Avertissements
  error: Erreur
  warning: Avertissement
  elsewhere: Signalements sans notice
  howToMark: "Annotez ce fichier dans un lecteur PDF et enregistrez-le. Barrez, insérez ou remplacez les mots d’une notice pour les corriger\u202f; pour le reste, surlignez ou ajoutez une note. Un pointillé souligne les mots visés par un signalement. La numérotation est provisoire\u00a0: désignez une notice par le numéro porté en marge."
  howToRevise: Un trait en marge signale chaque ligne modifiée, et un trait plein souligne les mots nouveaux.
  signOff: Bon à tirer
  readBy: Relu par
  verdict: Bon à tirer, ou nouvelle épreuve demandée
  signature: Date et signature
  added: Notices ajoutées
  removed: Notices retirées
  changed: Notices modifiées
  new: Nouvelle notice
  was: Auparavant
  takenOut: Supprimé
  wasUnder: Auparavant sous
  perhapsSame: Peut-être identique à
  attachment: Données nécessaires à devindex pour lire les annotations de cette épreuve. Ne pas supprimer.

web:
  skip: Aller au texte
  search: Rechercher dans cet index
  searchHint: Auteur, titre, sujet, numéro…
  entriesFound: Notices trouvées
  headingsFound: Vedettes des index
  nothingFound: Aucun résultat. Essayez avec moins de mots, ou une partie d’un mot.
  categories: Catégories
  letters: lettres
  logo: Logo de l’éditeur

purposes:
  A00: Faits, tendances et analyses
  A10: "Informations et données de base\u00a0: niveaux national et international"
  A15: "Informations et données de base\u00a0: niveau infranational"
  A20: "Extrapolations et prévisions\u00a0: niveaux national et international"
  A25: "Extrapolations et prévisions\u00a0: niveau infranational"
  A30: "Situations existantes\u00a0: niveaux international et national"
  A35: "Situations existantes\u00a0: niveau infranational"
  B00: Recommandations pour la prise de décision
  B10: "Recommandations de politique ou d’action de développement\u00a0: niveaux international et national"
  B15: "Recommandations de politique ou d’action de développement\u00a0: niveau infranational"
  C00: Politiques, plans, programmes et dispositions officiels
  C10: Déclarations officielles de politique de développement
  C15: Commentaires sur les politiques et activités officielles
  C20: Plans de développement
  C25: Commentaires sur les plans de développement
  C30: "Dispositions juridiques, financières et administratives\u00a0: niveau international"
  C35: "Commentaires sur les dispositions internationales\u00a0: juridiques, financières et administratives"
  C40: "Dispositions juridiques, financières et administratives\u00a0: niveaux national et infranational"
  C45: "Commentaires sur les dispositions nationales\u00a0: juridiques, financières et administratives"
  D00: "Action de développement\u00a0: expérience opérationnelle"
  D10: Études relatives à des projets particuliers
  D20: Ressources pour le développement (projets particuliers)
  D30: Annonces et descriptions de nouveaux projets
  D40: Expérience opérationnelle (projets particuliers)
  D50: Expérience opérationnelle (généralités)
  E00: Conséquences et évaluation
  E10: "Incidences\u00a0: niveaux international et national"
  E20: "Incidences\u00a0: niveau infranational"
  E30: Évaluations
  F00: Ressources et instruments du développement
  F10: Recherche
  F20: Information
  F30: "Ressources (humaines, financières et matérielles)\u00a0: niveaux international et national"
  F40: "Ressources (humaines, financières et matérielles)\u00a0: niveau infranational"
  F50: Modèles, méthodes, techniques et instruments

sectors:
  "010": "Agriculture, forêts, pêches\u00a0: développement rural"
  "020": Communications, informatique et systèmes d’information
  "030": Éducation et formation
  "040": Énergie
  "050": Artisanat et industries familiales
  "060": Industrie
  "070": Travail, gestion et emploi
  "080": Droit et réglementation
  "090": Minéraux, mines et ressources en eau
  "100": Population
  "110": Santé publique
  "120": Administration publique, protection sociale
  "130": Science et technologie
  "140": Tourisme
  "150": Transports
  "160": Développement urbain

places:
  XZ: Monde
  XA: Afrique
  XP: Asie et Pacifique
  XE: Europe
  XL: Amérique latine
  XN: Amérique du Nord
  XW: Asie occidentale
  AN: Antilles néerlandaises
  BU: Birmanie
  CS: Tchécoslovaquie
  CT: Canton et Enderbury, îles
  DD: République démocratique allemande
  DY: Dahomey
  HV: Haute-Volta
  JT: Johnston, île
  MI: Midway, îles
  NH: Nouvelles-Hébrides
  NQ: Terre de la Reine-Maud
  NT: Zone neutre
  PC: Pacifique, îles du (territoire sous tutelle)
  PU: Pacifique, diverses îles des États-Unis
  PZ: Zone du canal de Panama
  RH: Rhodésie du Sud
  SU: URSS
  TP: Timor oriental
  TL: Timor-Leste
  VD: Viet Nam, République démocratique du
  WK: Wake, île de
  YD: Yémen démocratique
  YU: Yougoslavie
  ZR: Zaïre
  AIDJ: Territoire français des Afars et des Issas
  BQAQ: Territoire antarctique britannique
  GEHH: Gilbert et Ellice, îles
  SKIN: Sikkim
  CD: Congo, République démocratique du
  CG: Congo
  HK: Hong Kong
  KP: Corée, République populaire démocratique de
  KR: Corée, République de
  MM: Myanmar
  MO: Macao
  PS: Palestine
  TR: Turquie
  AG: Antigua-et-Barbuda
  BA: Bosnie-Herzégovine
  KN: Saint-Kitts-et-Nevis
  LC: Sainte-Lucie
  ST: Sao Tomé-et-Principe
  TC: Turques et Caïques, îles
  TT: Trinité-et-Tobago
  VC: Saint-Vincent-et-les Grenadines
  VN: Viet Nam

languages:
  bn: bengali
  sh: serbo-croate
  afa: langues afro-asiatiques
  ajm: aljamiado
  alg: langues algonquiennes
  apa: langues apaches
  art: langues artificielles
  ath: langues athapascanes
  aus: langues australiennes
  bad: langues banda
  bai: langues bamiléké
  bat: langues baltes
  ber: langues berbères
  bnt: langues bantoues
  btk: langues batak
  cai: langues autochtones d’Amérique centrale
  cau: langues caucasiennes
  cel: langues celtiques
  cmc: langues chames
  cpe: créoles anglais
  cpf: créoles français
  cpp: créoles portugais
  crp: créoles et pidgins
  cus: langues couchitiques
  day: langues dayak
  dra: langues dravidiennes
  esk: langues inuites et yupik
  fiu: langues finno-ougriennes
  gem: langues germaniques
  him: langues pahari occidentales
  ijo: langues ijo
  inc: langues indo-aryennes
  ine: langues indo-européennes
  ira: langues iraniennes
  iro: langues iroquoiennes
  kar: langues karen
  khi: langues khoïsanes
  kro: langues krou
  map: langues austronésiennes
  mis: autres langues
  mkh: langues môn-khmer
  mno: langues manobo
  mun: langues mounda
  myn: langues mayas
  nah: nahuatl
  nai: langues autochtones d’Amérique du Nord
  nic: langues nigéro-congolaises
  nub: langues nubiennes
  oto: langues otomi
  paa: langues papoues
  phi: langues philippines
  pra: prâkrits
  roa: langues romanes
  sai: langues autochtones d’Amérique du Sud
  sal: langues salish
  sem: langues sémitiques
  sgn: langues des signes
  sio: langues sioux
  sit: langues sino-tibétaines
  sla: langues slaves
  smi: langues sames
  son: langues songhaï
  ssa: langues nilo-sahariennes
  tai: langues taï
  tup: langues tupi
  tut: langues altaïques
  wak: langues wakashanes
  wen: langues sorabes
  ypk: langues yupik
  znd: langues zandé

authorityLists:
  title: Listes d’autorité
  persons: Personnes
  institutions: Collectivités
  serials: Publications en série
  descriptors: Descripteurs
  proposals: Descripteurs proposés
  note: Employez les formes en gras. Le chiffre est le nombre de notices qui portent la vedette.
  unlistedNote: Une croix signale une vedette qui ne figure pas encore au fichier d’autorité.
  usedNote: Seules figurent les vedettes employées.
  proposalsNote: À examiner, avec les notices qui proposent chaque terme. Pour accepter un terme, ajoutez-le au thésaurus.
  usedFor: employé pour
  accepted: accepté sous la forme
