# The terms that a CSL style prints, in Spanish. They are model-made. A locale file beside the style replaces them.
punctuationInQuote: false
dates:
  text: { day: " de ", month: " de ", year: "" }
  numeric: { day: /, month: /, year: "" }
months: [enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre]
shortMonths: [ene., feb., mar., abr., may., jun., jul., ago., sept., oct., nov., dic.]
terms:
  long:
    accessed: consultado
    and: y
    and others: y otros
    anonymous: anónimo
    at: en
    available at: disponible en
    by: por
    circa: hacia
    cited: citado
    et-al: et al.
    forthcoming: de próxima aparición
    from: de
    in: en
    in press: en prensa
    internet: Internet
    no date: sin fecha
    no-place: sin lugar
    no-publisher: sin editorial
    of: de
    on: en
    online: en línea
    presented at: presentado en
    retrieved: recuperado
    patent: patente
    report: informe
    thesis: tesis
    paper-conference: ponencia
    dataset: conjunto de datos
    open-quote: «
    close-quote: »
    open-inner-quote: “
    close-inner-quote: ”
    page-range-delimiter: –
    ordinal: .ª
    season-01: primavera
    season-02: verano
    season-03: otoño
    season-04: invierno
    chapter: [capítulo, capítulos]
    edition: [edición, ediciones]
    issue: [número, números]
    number: [número, números]
    page: [página, páginas]
    number-of-pages: [página, páginas]
    volume: [volumen, volúmenes]
    compiler: [compilador, compiladores]
    editor: [editor, editores]
    translator: [traductor, traductores]
  short:
    anonymous: anón.
    circa: c.
    no date: s. f.
    no-place: s. l.
    no-publisher: s. n.
    chapter: [cap., caps.]
    edition: [ed., eds.]
    issue: n.º
    number: n.º
    page: [p., pp.]
    number-of-pages: [p., pp.]
    volume: [vol., vols.]
    compiler: [comp., comps.]
    editor: [ed., eds.]
    translator: [trad., trads.]
  verb:
    compiler: compilado por
    container-author: por
    editor: editado por
    translator: traducido por
  verb-short:
    compiler: comp.
    editor: ed.
    translator: trad.
