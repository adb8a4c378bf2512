description: BibTeX and BibLaTeX databases

detect:
  formats: [bibtex]

# BibTeX's names for BibLaTeX's fields.
rename:
  "/^journal$/": journaltitle
  "/^address$/": location
  "/^school$/": institution
  "/^(?:keyword|author[_-]keywords)$/": keywords

structure: bibtex

skipChecks: [cataloguing-rules]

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
      inpress: in press,
      inpreparation: in preparation,
      prepublished: preprint,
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
      when: { "@family": true, options: &useprefix "/useprefix(?! *= *false)/" }
      text: "[{@particle} ]{@family}[, {@given}][, {@suffix}]"
      names: one
    - { from: author, unless: { "@family": true, options: *useprefix }, names: one }
    - {
        from: editor,
        unless: [*inBook, { journaltitle: true, author: true }],
        names: one,
        roles: &editor [editortype, { text: editor }],
      }
  B220:
    - { from: holder, B226: { text: A } }
    - { from: institution, when: &thesis { entrytype: "/thesis/" }, B222: location, B226: { text: C } }
    - { from: organization, when: { entrytype: "/proceedings|conference/" }, B226: { text: E } }
    # Web of Science parts its addresses by stops, and the authors before each by semicolons.
    - { from: affiliations, split: &addresses '/;(?![^(\[]*[)\]])/', affiliation: true }
    - { from: affiliation, when: { affiliations: false, unique-id: false }, split: *addresses, affiliation: true }
    - from: affiliation
      when: { affiliations: false, unique-id: true }
      split: '/(?<=[a-z]{3}|USA)(?<!\b(?:Govt|Univ|Dept|Inst|Hosp|Natl|Acad|Coll|Corp|Agric|Biol|Chem|Environ|Technol|Tech|Phys|Prof|Dpto))\. (?=[A-Z][^.]*,)/'
      affiliation: true
    - from: funding-acknowledgement
      split: *addresses
      replace: { '/ ?\[.*/': "", '/^(.{8,200})\1$/': $1 }
      as: funder
      match: "/^.{2,200}$/"
      B226: { text: F }
    - {
        from: "/^funding_details/",
        split: ";",
        find: "/^[^,]+/",
        replace: { '/^(.{8,200})\1$/': $1 },
        as: funder,
        B226: { text: F },
      }
  B230: "{title}[: {subtitle}][. {titleaddon}]"
  B310:
    - { from: bookauthor, names: one }
    - { from: editor, when: *inBook, names: one, roles: *editor }
  B330:
    - { when: *inBook, text: "{booktitle}[: {booksubtitle}][. {booktitleaddon}]" }
    - "{maintitle}[: {mainsubtitle}]"
    - { from: booktitle, unless: { entrytype: "/^(?:mv)?(?:book|proceedings|collection)$/" } }
  B340:
    { when: [{ maintitle: true }, *inBook], unless: { series: true, number: false }, text: "v.{volume}[, pt.{part}]" }
  B410:
    - { from: journaltitle, when: { unique-id: true }, as: title-case }
    - "{journaltitle}[: {journalsubtitle}]"
    - { from: series, unless: { journaltitle: true } }
  B420:
    - when: &inSerial [{ journaltitle: true }, { entrytype: periodical }]
      unless: { series: "/.{16}/" }
      text: "[ser.{series}, ]v.{volume}[({number})][({issue})]"
      replace: { '/^ser\.(?:new ?series|n\.? ?s\.?)(?=,)/i': n.s., '/^ser\.old ?series/i': o.s. }
    - { when: *inSerial, text: "v.{volume}[({number})][({issue})]" }
    - { when: [{ journaltitle: true }, { series: true }], from: [number, issue], text: "no.{.}" }
    - { when: { series: true }, text: "v.{volume}" }
  B430: { from: [issn, eissn], as: issn }
  B540:
    - { from: language, replace: { '/\blang(?=[a-z]{4})/': "" } }
    - { fallback: true, from: langid }
  B610:
    unless: [*thesis, { entrytype: [article, patent], journaltitle: true }]
    B611: { from: [publisher, institution, organization], join: "; " }
    B612: { from: location, unless: { entrytype: patent }, join: "; " }
  B620:
    - { from: date, inYear: year, as: date }
    - { when: { year: '/^\d{4}$/', month: '/^\d\d?$/' }, text: "{year}-{month}[-{day}]", as: date }
    - { when: { year: '/^\d{4}$/' }, text: "{month} {year}", as: date }
    - { from: year, as: year }
    - { from: earlyaccessdate, as: date }
    - { from: pubstate, lookup: words }
  B640:
    - {
        from: pages,
        when: { entrytype: "/^(?:book|booklet|proceedings|collection|manual)$|thesis|report/" },
        as: extent,
      }
    - { from: pages, as: pages }
    - { from: [eid, articleno, art_number, article-number], text: "article {.}" }
    - { from: [pagetotal, numpages], as: extent }
    - "{volumes}v."
  B650:
    {
      from: number,
      when: { entrytype: "/report|manual|misc|standard|online|unpublished/", journaltitle: false },
      unless: { series: true },
    }
  B660: { from: isbn, as: isbn }
  B670: { from: edition, as: edition }
  B710: { from: eventtitle, B712: venue, B714: { from: eventdate, as: date } }
  B720: { when: *thesis, from: [type, entrytype], lookup: words }
  B730: { from: number, when: { entrytype: patent }, B731: [], B732: . }
  B810:
    - { from: [url, link, ee, doi], as: link }
    - { when: [{ eprinttype: arxiv }, { archiveprefix: arxiv }], text: "https://arxiv.org/abs/{eprint}" }
    - { from: [howpublished, note], match: &address '/^https?:\S+$/', as: link }
  B820:
    - from: volume
      unless: [{ maintitle: true }, { series: true }, { booktitle: true }, { journaltitle: true }]
      text: "v.{.}[, pt.{part}]"
    - { from: chapter, unless: { .: "0" }, text: "Chapter {.}" }
    # Zotero gives the title of a special issue as an article's series.
    - { from: series, match: "/.{16}/", when: { journaltitle: true } }
    - { from: type, when: { entrytype: "/report/" }, lookup: words }
    # EndNote, known by its keys, writes its owner's private notes here.
    - from: [issuetitle, howpublished, note, addendum]
      unless: [{ .: *address, url: false }, { "@tag": note, entrykey: '/^RN\d+$/' }]
      as: note
  C210:
    - { from: keywords, primary: auto }
    - { from: [keywords-plus, mesh, mendeley-tags], primary: lesser }
  C310: abstract
  E110: [doi, url, ee]
  E140: entrytype
  E150:
    - { from: [pmid, pubmed_id], text: "pmid:{.}" }
    - { when: { eprinttype: [pmid, pubmed] }, text: "pmid:{eprint}" }
    - { from: url, find: '/:\/\/WOS:(\w+)/', text: "wos:{.}" }
  E210: { from: [groups, mendeley-groups], E211: { text: collection }, E212: . }

classes: entrytype

notForPrint:
  # What steers BibTeX itself, short and sorting forms, and the records that a reference manager keeps of its own work.
  - from: [crossref, xdata, xref, ids, key, label, options, entrysubtype, langid, langidopts, hyphenation, pagination]
  - from: ["/^(?:short|sort|index|related|bdsk-|date-|eprint|editor.?type)/", archiveprefix, primaryclass, arxivid]
  - from: [file, pdf, local-url, owner, timestamp, urldate, biburl, bibsource, added-at, interhash, intrahash]
  - from: [creationdate, modificationdate, ranking, readstatus, priority, rights, copyright, pmcid, acmid, numpages]
  - from: [source, document_type, abbrev_source_title, coden, times-cited, unique-id, da, oa, note, year, eissn]
  - from: ["/^(?:correspondence_address|funding_text)/", references]
  - from: ["/^(?:usage-count|orcid-|researcherid-|cited-ref|number-of-cited|web-of-science|funding-|esi-)/"]
  - from: [chemicals_cas, research-areas, journal-iso, author-email, doc-delivery-number, earlyaccessdate]
  - { from: affiliation, when: { affiliations: true } }
  - { from: chapter, match: /^0$/ }
  - { from: month, when: { date: true } }
  # The manual takes no translator, nor the writer of a preface or commentary.
  - from: [translator, annotator, commentator, introduction, foreword, afterword]
  - { from: [publisher, location, type], when: { entrytype: article, journaltitle: true } }
  - { from: [url, ee], match: '/doi\.org\/|scopus\.com\/|Go to ISI/' }
  - { from: [type, publication_stage], when: { source: Scopus } }
  - { from: type, when: { entrykey: '/^RN\d+$/' } }
