# The terms that a CSL style prints, in French. They are model-made. A locale file beside the style replaces them.
punctuationInQuote: false
dates:
  text: { day: " ", month: " ", year: "" }
  numeric: { day: /, month: /, year: "" }
months: [janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre]
shortMonths: [janv., févr., mars, avr., mai, juin, juill., août, sept., oct., nov., déc.]
terms:
  long:
    accessed: consulté le
    and: et
    and others: et autres
    anonymous: anonyme
    at: sur
    available at: disponible sur
    by: par
    circa: vers
    cited: cité
    et-al: et al.
    forthcoming: à paraître
    from: à l’adresse
    in: dans
    in press: sous presse
    internet: Internet
    no date: sans date
    no-place: sans lieu
    no-publisher: sans nom
    of: de
    on: sur
    online: en ligne
    presented at: présenté à
    retrieved: consulté
    patent: brevet
    report: rapport
    thesis: thèse
    paper-conference: communication
    dataset: jeu de données
    open-quote: "«\u00a0"
    close-quote: "\u00a0»"
    open-inner-quote: “
    close-inner-quote: ”
    page-range-delimiter: –
    ordinal: e
    ordinal-01: re
    ordinal-11: e
    season-01: printemps
    season-02: été
    season-03: automne
    season-04: hiver
    chapter: [chapitre, chapitres]
    edition: [édition, éditions]
    issue: [numéro, numéros]
    number: [numéro, numéros]
    page: [page, pages]
    number-of-pages: [page, pages]
    volume: [volume, volumes]
    compiler: [compilateur, compilateurs]
    editor: [éditeur, éditeurs]
    translator: [traducteur, traducteurs]
  short:
    anonymous: anon.
    circa: v.
    no date: s. d.
    no-place: s. l.
    no-publisher: s. n.
    chapter: chap.
    edition: éd.
    issue: nº
    number: nº
    page: p.
    number-of-pages: p.
    volume: vol.
    compiler: comp.
    editor: éd.
    translator: trad.
  verb:
    compiler: compilé par
    container-author: par
    editor: édité par
    translator: traduit par
  verb-short:
    compiler: comp. par
    editor: éd. par
    translator: trad. par
