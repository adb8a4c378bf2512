# The terms that a CSL style prints, in English. They are model-made. A locale file beside the style replaces them.
punctuationInQuote: true
dates:
  text: { month: " ", day: ", ", year: "" }
  numeric: { month: /, day: /, year: "" }
months: [January, February, March, April, May, June, July, August, September, October, November, December]
shortMonths: [Jan., Feb., Mar., Apr., May, Jun., Jul., Aug., Sep., Oct., Nov., Dec.]
terms:
  long:
    accessed: accessed
    and: and
    and others: and others
    anonymous: anonymous
    at: at
    available at: available at
    by: by
    circa: circa
    cited: cited
    et-al: et al.
    forthcoming: forthcoming
    from: from
    in: in
    in press: in press
    internet: internet
    no date: no date
    no-place: no place
    no-publisher: no publisher
    of: of
    on: on
    online: online
    presented at: presented at the
    retrieved: retrieved
    patent: patent
    report: report
    thesis: thesis
    paper-conference: conference paper
    dataset: dataset
    open-quote: “
    close-quote: ”
    open-inner-quote: ‘
    close-inner-quote: ’
    page-range-delimiter: –
    ordinal: th
    ordinal-01: st
    ordinal-02: nd
    ordinal-03: rd
    ordinal-11: th
    ordinal-12: th
    ordinal-13: th
    season-01: Spring
    season-02: Summer
    season-03: Autumn
    season-04: Winter
    chapter: [chapter, chapters]
    edition: [edition, editions]
    issue: [issue, issues]
    number: [number, numbers]
    page: [page, pages]
    number-of-pages: [page, pages]
    volume: [volume, volumes]
    compiler: [compiler, compilers]
    editor: [editor, editors]
    translator: [translator, translators]
  short:
    anonymous: anon.
    circa: c.
    no date: n.d.
    no-place: n.p.
    no-publisher: n.p.
    chapter: [chap., chaps.]
    edition: [ed., eds.]
    issue: [no., nos.]
    number: [no., nos.]
    page: [p., pp.]
    number-of-pages: [p., pp.]
    volume: [vol., vols.]
    compiler: [comp., comps.]
    editor: [ed., eds.]
    translator: trans.
  verb:
    compiler: compiled by
    container-author: by
    editor: edited by
    translator: translated by
  verb-short:
    compiler: comp. by
    editor: ed. by
    translator: trans. by
