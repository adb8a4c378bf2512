# The words of an issue in Spanish. This translation of en.yaml is model-made.
direction: ltr

punctuation:
  stop: ". "
  comma: ", "
  semicolon: "; "
  colon: ": "

labels:
  in: En
  isbn: ISBN
  issn: ISSN
  meeting: Reunión
  degree: Grado
  patent: Patente
  project: Proyecto
  languages: Texto
  summaryLanguages: Resúmenes
  availability: Disponibilidad
  callNumber: Signatura
  areas: Área geográfica
  otherLanguage: Versión en otro idioma
  related: Referencia relacionada
  publishedNumber: N.º Devindex
  changed: Debe decir
  deleted: Referencia suprimida
  unclassified: Sin clasificar
  see: véase
  seeAlso: véase también
  continued: continuación
  hostAuthor: Autor o editor del documento fuente
  hostInstitution: Autor institucional del documento fuente
  secondaryArea: También se trata
  entry: Asiento
  doi: DOI
  etAl: et al.
  editor: ed.
  compiler: comp.
  meetings: Reuniones
  projects: Proyectos
  editors: eds.
  compilers: comps.

roles:
  A: Titular de la patente
  B: Autor institucional
  C: Grado otorgado por
  D: Afiliación
  E: Reunión patrocinada por
  F: Financiado por

pluralRoles:
  A: Titulares de la patente
  B: Autores institucionales
  C: Grado otorgado por
  D: Afiliaciones
  E: Reunión patrocinada por
  F: Financiado por

parts:
  contents: Contenido
  preface: Prefacio
  issues: Números incluidos
  guide: Cómo usar este índice
  main: Índice principal
  corrections: Correcciones y supresiones
  author: Índice de autores
  institution: Índice de instituciones
  subject: Índice de materias
  geographic: Índice geográfico
  title: Índice de títulos
  meeting: Índice de reuniones
  serial: Índice de publicaciones seriadas
  report: Índice de números de informe
  project: Índice de proyectos
  statistics: Índice de cuadros estadísticos

notes:
  corrections: Cambios en referencias ya publicadas, con el número que conservan. El número de una referencia suprimida no vuelve a usarse.
  author: Autores, editores y compiladores. El documento fuente es el libro o la colección en que aparece el texto.
  institution: Instituciones por nombre y lugar, y luego por departamento u otra dependencia, con la función de cada una.
  subject: Materias principales de cada documento, divididas por país o región, con el título del documento.
  geographic: Países y regiones, divididos por materia. Un lugar tratado al margen de las materias principales figura al final.
  title: Todos los títulos, incluidos los de otros idiomas.
  meeting: Conferencias, seminarios y otras reuniones, con su lugar y fecha.
  serial: Revistas y series, con volumen y número.
  report: Números de informe y símbolos de documentos.
  project: Proyectos de desarrollo, por nombre y por número.
  statistics: Cuadros estadísticos originales por materia y lugar, con los años que abarcan y su ubicación.
  subjectWithoutTitles: Los temas principales de cada documento, subdivididos por país o región.

front:
  issue: Número
  nextIssue: Próximo número
  bibliography: Bibliografía especializada
  cumulation: Índices acumulativos
  numbers: Referencias
  entries: Total de referencias
  provisional: Numeración provisional
  provisionalNote: La numeración de esta impresión es provisional. No debe usarse para citar ni pedir documentos.
  colophon: Compilado y compuesto con devindex.
  sectors: Sector
  places: Lugar
  purposes: Propósito
  descriptors: Materia
  languages: Idioma
  years: Años
  issues: Números
  classes: Clase
  otherSystems: Comunicado a
  origins: País de origen
  divisions: División administrativa
  naturalRegions: Región natural
  unreviewedCodes: Registros cuyos códigos temáticos fueron asignados por un programa y no han sido revisados
  volume: Tomo
  of: de
  frontMatter: Preliminares

guide:
  issue: "El índice principal describe cada documento una sola vez, con un número que le pertenece para siempre: indique ese número al pedir o citar el documento. Dentro de cada categoría, las referencias se ordenan por su primer autor o, si no lo hay, por su título."
  bibliography: El índice principal describe cada documento una sola vez. Sus referencias se numeran desde 1 solo para esta bibliografía. Para pedir o citar un documento, indique el número Devindex que cierra su descripción; si no lo tiene, aún no se ha publicado.
  cumulation: Estos índices reúnen varios números en una sola secuencia, con las correcciones posteriores. El cuadro de números incluidos indica en cuál se encuentra cada referencia.
  specimen: Una referencia ficticia explicada
  number: Número de la referencia, al que remiten los índices
  authors: Autores personales
  institution: Institución, con su función, ciudad y código de país
  title: Título. El título paralelo sigue a un signo igual; el traducido va entre corchetes
  imprint: Lugar, editorial y fecha
  collation: Páginas e ilustraciones
  series: Serie y número. Un artículo indica su revista, y un capítulo su libro
  reportNumber: Número de informe
  language: Idioma del texto
  callNumber: Biblioteca que posee el documento, y signatura
  abstract: Resumen
  descriptors: Descriptores. Los que llevan asterisco son las materias principales y figuran en el índice de materias
  areas: Países o regiones de que trata
  id: Número asignado al registro por el centro que lo aportó
  indexes: Los índices
  filing: Los índices remiten a los números de las referencias, no a las páginas. Dos números unidos por una raya incluyen todos los intermedios. Los encabezamientos se ordenan palabra por palabra, sin atender a mayúsculas ni acentos, y los títulos sin su artículo inicial.
  ownLanguage: Se omite cuando el texto está solo en español
  etAl: Una lista larga de personas o instituciones termina en «et al.»; los índices las recogen todas
  doi: Identificador de objeto digital

specimen:
  author: Okello, M.A.
  institution: Instituto de Desarrollo Rural
  city: Nairobi
  title: "El crédito para la pequeña finca: diez años de cajas de ahorro aldeanas"
  publisher: Ediciones Acacia
  pagination: 86p.
  collationNotes: mapas, cuadros
  series: Documento de Trabajo
  volume: no.4
  abstract: Sigue a cuarenta cajas de ahorro desde su fundación, compara sus tasas de reembolso con las de los bancos y propone que los préstamos de temporada se otorguen por su intermedio.
  descriptors: /Crédito agrícola*/, /pequeñas explotaciones*/, /ahorro/, /cooperativas/.

galley:
  proof: PRUEBA
  title: Galeradas
  revise: Segundas pruebas
  sheet: hoja
  of: de
  centre: Centro participante
  since: Comparada con las galeradas del
  findings: Observaciones
  errors: Errores
  warnings: Advertencias
  error: Error
  warning: Advertencia
  elsewhere: Observaciones sin referencia
  howToMark: "Marque este archivo en un lector de PDF y guárdelo. Tache, inserte o reemplace las palabras de una referencia para corregirlas; para lo demás, resalte o añada una nota. Una línea de puntos subraya las palabras a que se refiere una observación. La numeración es provisional: identifique cada registro por el número del margen."
  howToRevise: Una barra señala cada línea modificada, y una línea continua subraya las palabras nuevas.
  signOff: Visto bueno
  readBy: Leído por
  verdict: Imprímase, o se piden nuevas pruebas
  signature: Fecha y firma
  added: Referencias añadidas
  removed: Referencias retiradas
  changed: Referencias modificadas
  new: Referencia nueva
  was: Decía
  takenOut: Suprimido
  wasUnder: Estaba en
  perhapsSame: Quizá igual a
  attachment: Datos que devindex necesita para leer las marcas de estas galeradas. No los elimine.

web:
  skip: Ir al texto
  search: Buscar en este índice
  searchHint: Autor, título, materia, número…
  entriesFound: Referencias encontradas
  headingsFound: Encabezamientos
  nothingFound: Sin resultados. Pruebe con menos palabras o con parte de una palabra.
  categories: Categorías
  letters: letras
  logo: Logotipo de la entidad editora

purposes:
  A00: Hechos, tendencias y análisis
  A10: "Información y datos básicos: nivel nacional e internacional"
  A15: "Información y datos básicos: nivel subnacional"
  A20: "Extrapolaciones y pronósticos: nivel nacional e internacional"
  A25: "Extrapolaciones y pronósticos: nivel subnacional"
  A30: "Situaciones existentes: nivel internacional y nacional"
  A35: "Situaciones existentes: nivel subnacional"
  B00: Recomendaciones para la toma de decisiones
  B10: "Recomendaciones de política o acción para el desarrollo: nivel internacional y nacional"
  B15: "Recomendaciones de política o acción para el desarrollo: nivel subnacional"
  C00: Políticas, planes, programas y disposiciones oficiales
  C10: Declaraciones oficiales de política de desarrollo
  C15: Comentarios sobre políticas y actividades oficiales
  C20: Planes de desarrollo
  C25: Comentarios sobre planes de desarrollo
  C30: "Disposiciones jurídicas, financieras y administrativas: nivel internacional"
  C35: "Comentarios sobre disposiciones internacionales: jurídicas, financieras y administrativas"
  C40: "Disposiciones jurídicas, financieras y administrativas: nivel nacional y subnacional"
  C45: "Comentarios sobre disposiciones nacionales: jurídicas, financieras y administrativas"
  D00: "Acción para el desarrollo: experiencia operativa"
  D10: Estudios para proyectos específicos
  D20: Recursos para el desarrollo (proyectos específicos)
  D30: Anuncios y descripciones de nuevos proyectos
  D40: Experiencia operativa (proyectos específicos)
  D50: Experiencia operativa (general)
  E00: Consecuencias y evaluación
  E10: "Repercusiones: nivel internacional y nacional"
  E20: "Repercusiones: nivel subnacional"
  E30: Evaluaciones
  F00: Recursos e instrumentos para el desarrollo
  F10: Investigación
  F20: Información
  F30: "Recursos (humanos, financieros y materiales): nivel internacional y nacional"
  F40: "Recursos (humanos, financieros y materiales): nivel subnacional"
  F50: Modelos, metodologías, técnicas e instrumentos

sectors:
  "010": "Agricultura, silvicultura, pesca: desarrollo rural"
  "020": Comunicaciones, informática y sistemas de información
  "030": Educación y capacitación
  "040": Energía
  "050": Artesanía e industrias domésticas
  "060": Industria
  "070": Trabajo, gestión y empleo
  "080": Derecho y reglamentación
  "090": Minerales, minería y recursos hídricos
  "100": Población
  "110": Salud pública
  "120": Administración pública, bienestar social
  "130": Ciencia y tecnología
  "140": Turismo
  "150": Transporte
  "160": Desarrollo urbano

places:
  XZ: Mundo
  XA: África
  XP: Asia y el Pacífico
  XE: Europa
  XL: América Latina
  XN: América del Norte
  XW: Asia Occidental
  AN: Antillas Neerlandesas
  BU: Birmania
  CS: Checoslovaquia
  CT: Cantón y Enderbury, Islas
  DD: República Democrática Alemana
  DY: Dahomey
  HV: Alto Volta
  JT: Johnston, Isla
  MI: Midway, Islas
  NH: Nuevas Hébridas
  NQ: Tierra de la Reina Maud
  NT: Zona Neutral
  PC: Pacífico, Islas del (territorio en fideicomiso)
  PU: Pacífico, islas diversas de los Estados Unidos
  PZ: Zona del Canal de Panamá
  RH: Rodesia del Sur
  SU: URSS
  TP: Timor Oriental
  VD: Viet Nam, República Democrática de
  WK: Wake, Isla
  YD: Yemen Democrático
  YU: Yugoslavia
  ZR: Zaire
  AIDJ: Territorio Francés de los Afares y los Isas
  BQAQ: Territorio Antártico Británico
  GEHH: Gilbert y Ellice, Islas
  SKIN: Sikkim
  CD: Congo, República Democrática del
  CG: Congo
  HK: Hong Kong
  KP: Corea, República Popular Democrática de
  KR: Corea, República de
  MM: Myanmar
  MO: Macao
  PS: Palestina
  TR: Turquía
  AG: Antigua y Barbuda
  BA: Bosnia y Herzegovina
  KN: Saint Kitts y Nevis
  LC: Santa Lucía
  ST: Santo Tomé y Príncipe
  TC: Turcas y Caicos, Islas
  TT: Trinidad y Tabago
  VC: San Vicente y las Granadinas
  VN: Viet Nam

languages:
  bn: bengalí
  sh: serbocroata
  afa: lenguas afroasiáticas
  ajm: aljamía
  alg: lenguas algonquinas
  apa: lenguas apaches
  art: lenguas artificiales
  ath: lenguas atabascanas
  aus: lenguas australianas
  bad: lenguas banda
  bai: lenguas bamileké
  bat: lenguas bálticas
  ber: lenguas bereberes
  bnt: lenguas bantúes
  btk: lenguas batak
  cai: lenguas indígenas centroamericanas
  cau: lenguas caucásicas
  cel: lenguas celtas
  cmc: lenguas chámicas
  cpe: criollos de base inglesa
  cpf: criollos de base francesa
  cpp: criollos de base portuguesa
  crp: criollos y pidgins
  cus: lenguas cusitas
  day: lenguas dayak
  dra: lenguas dravídicas
  esk: lenguas inuit y yupik
  fiu: lenguas finoúgrias
  gem: lenguas germánicas
  him: lenguas pahari occidentales
  ijo: lenguas ijo
  inc: lenguas indoarias
  ine: lenguas indoeuropeas
  ira: lenguas iranias
  iro: lenguas iroquesas
  kar: lenguas karen
  khi: lenguas joisanas
  kro: lenguas kru
  map: lenguas austronesias
  mis: otras lenguas
  mkh: lenguas mon-jemer
  mno: lenguas manobo
  mun: lenguas munda
  myn: lenguas mayas
  nah: náhuatl
  nai: lenguas indígenas norteamericanas
  nic: lenguas nigerocongolesas
  nub: lenguas nubias
  oto: lenguas otomíes
  paa: lenguas papúes
  phi: lenguas filipinas
  pra: prácritos
  roa: lenguas romances
  sai: lenguas indígenas sudamericanas
  sal: lenguas salish
  sem: lenguas semíticas
  sgn: lenguas de señas
  sio: lenguas siux
  sit: lenguas sinotibetanas
  sla: lenguas eslavas
  smi: lenguas sami
  son: lenguas songhai
  ssa: lenguas nilosaharianas
  tai: lenguas tai
  tup: lenguas tupí
  tut: lenguas altaicas
  wak: lenguas wakash
  wen: lenguas sorbias
  ypk: lenguas yupik
  znd: lenguas zande

authorityLists:
  title: Listas de autoridades
  persons: Personas
  institutions: Instituciones
  serials: Publicaciones seriadas
  descriptors: Descriptores
  proposals: Descriptores propuestos
  note: Utilice las formas en negrita. La cifra es el número de registros que llevan el encabezamiento.
  unlistedNote: Una cruz señala un encabezamiento que aún no figura en el fichero de autoridades.
  usedNote: Solo figuran los encabezamientos utilizados.
  proposalsNote: Para su revisión, con los registros que proponen cada término. Para aceptar un término, añádalo al tesauro.
  usedFor: usado por
  accepted: aceptado como
