description: BibTeX and BibLaTeX databases

detect:
  formats: [bibtex]

# BibTeX's names for BibLaTeX's fields.
rename:
  "/^journal$/": journaltitle
  "/^address$/": location
  "/^school$/": institution

skipChecks: [missing-field, no-primary-area, no-primary-descriptor, invalid-level]

leaveOut:
  - reason: set of other entries
    when: { entrytype: [set, xdata] }

identifier:
  prefix: BIB
  from: entrykey

tables:
  # The keys that BibLaTeX prints as words.
  words:
    {
      phdthesis: Ph.D.,
      mathesis: Master's thesis,
      mastersthesis: Master's thesis,
      candthesis: Candidate thesis,
      thesis: Thesis,
      techreport: Technical report,
      resreport: Research report,
      newseries: new series,
      oldseries: old series,
    }

fields:
  A130:
    A131:
      - { when: { entrytype: [article, review] }, text: A }
      - { when: &inBook { entrytype: "/^(?:in|bookinbook|supp|conference)/", booktitle: true }, text: A }
      - { when: { entrytype: "/^mv/" }, text: C }
      - { when: { entrytype: periodical }, text: S }
      - { text: M }
  # A particle follows the given names, "Gennep, Arnold van", unless the entry says useprefix.
  B210:
    - from: author
      when: { "@literal": false, options: &useprefix "/useprefix(?! *= *false)/" }
      text: "[{@particle} ]{@family}[, {@given}][, {@suffix}]"
    - { from: author, when: &person { "@literal": false }, unless: { options: *useprefix } }
    - { from: editor, when: { "@literal": false, author: false }, unless: *inBook }
  B220:
    - { from: author@literal, B226: { text: B } }
    - { from: editor@literal, when: { author: false }, B226: { text: B } }
    - { from: holder, B226: { text: A } }
    - { from: institution, when: &thesis { entrytype: "/thesis/" }, B226: { text: C } }
    - { from: organization, when: { entrytype: "/proceedings|conference/" }, B226: { text: E } }
  B230: "{title}[: {subtitle}][. {titleaddon}]"
  B310:
    - { from: bookauthor, when: *person }
    - { fallback: true, from: editor, when: { "@literal": false, booktitle: true, author: true } }
  B330:
    - { when: *inBook, text: "{booktitle}[: {booksubtitle}][. {booktitleaddon}]" }
    - "{maintitle}[: {mainsubtitle}]"
  B340:
    { when: [{ maintitle: true }, *inBook], unless: { series: true, number: false }, text: "v.{volume}[, pt.{part}]" }
  B410:
    - "{journaltitle}[: {journalsubtitle}]"
    - { from: series, unless: { journaltitle: true } }
  B420:
    - {
        when: [{ journaltitle: true }, { entrytype: periodical }],
        text: "[ser.{series}, ]v.{volume}[({number})]",
        replace: { ser.newseries: n.s., ser.oldseries: o.s. },
      }
    - { when: [{ journaltitle: true }, { series: true }], text: "no.{number}" }
    - { when: { series: true }, text: "v.{volume}" }
  B430: issn
  B540: { from: language, replace: { '/\blang(?=[a-z]{4})/': "" } }
  B610:
    unless: *thesis
    B611: { from: [publisher, institution, organization], join: "; " }
    B612: { from: location, unless: { entrytype: patent }, take: 1 }
  B620:
    - { from: date, split: /, as: date, join: "-" }
    - { when: { month: '/^\d\d?$/' }, text: "{year}-{month}", as: date }
    - "[{month} ]{year}"
  B640:
    - { from: pages, as: pages }
    - "article {eid}"
    - "{pagetotal}p."
    - "{volumes}v."
  B650: { from: number, when: { entrytype: "/report|manual/" }, unless: { series: true } }
  B660: isbn
  B670: { from: edition, as: edition }
  B710: { from: eventtitle, B712: venue, B714: { from: eventdate, split: /, as: date, join: "-" } }
  B720: { when: *thesis, from: [type, entrytype], lookup: words }
  B730: { from: number, when: { entrytype: patent }, B731: [], B732: . }
  B810:
    - { from: doi, as: doi }
    - url
    - { when: [{ eprinttype: arxiv }, { archiveprefix: arxiv }], text: "https://arxiv.org/abs/{eprint}" }
  B820:
    - {
        from: volume,
        unless: [{ maintitle: true }, { series: true }, { booktitle: true }, { journaltitle: true }],
        text: "v.{.}[, pt.{part}]",
      }
    - { from: type, when: { entrytype: "/report/" }, lookup: words }
    - { from: [issuetitle, howpublished, note, addendum] }
  C100: { from: keywords, as: place }
  # Keywords are not ranked, so the first three, as many as DEVSIS allows, are primary.
  C210:
    - { from: keywords, as: topic, primary: 3 }
    - keywords
  C310: abstract

classes: entrytype
