description: Dublin Core from DSpace and other repositories, as a metadata CSV or an OAI-PMH harvest

detect:
  formats: [csv, tsv, xlsx, oai-dc]
  when:
    [
      { title: true, "title@tag": '/^dc(?:terms)?\./i' },
      { header/identifier: true },
      { title: true, "title@tag": title },
    ]

# dc.title[en_US], dcterms.title and a harvest's <dc:title> are all "title".
rename:
  '/^dc(?:terms)?\.|\[[^\]]*\]$/': ""

skipChecks:
  - missing-field:B540
  - missing-field:B640
  - missing-field:C210
  - no-primary-area
  - no-primary-descriptor
  - thesis-without-institution
  - invalid-level

leaveOut:
  - reason: deleted in the source
    when: { header/status: deleted }

# The handle is the same in a CSV and in a harvest, and its prefix names the repository.
identifier:
  prefix: HDL
  from:
    from: [header/identifier, identifier.uri, identifier]
    find: '/(?:handle(?:\.net)?\/|^hdl:|^oai:[^:]+:|^#\/)(\d[\d.]*\/[^\s|]+)/'
  digest: [header/identifier, id, identifier.uri]

fields:
  A130:
    A131:
      {
        from: type,
        match: "/article|chapter|book part|conference paper/i",
        when: [{ cifor.source.title: true }, { cg.journal: true }, { source: true }],
        text: A,
      }
  B210:
    - { from: [contributor.author, creator], split: &repeats '/\|\||; /', replace: { " ,": "," } }
    - { fallback: true, from: [contributor.editor, contributor], split: *repeats }
  B220:
    - { from: [contributor.corporate, contributor.corporatename], split: *repeats, B226: { text: B } }
    - { from: [thesis.degree.grantor, degree.grantor], B226: { text: C } }
    - { from: [cg.contributor.affiliation, contributor.affiliation], split: *repeats, B226: { text: D } }
    - { fallback: true, from: cg.contributor.center, split: *repeats, B226: { text: D } }
    - { from: [cg.contributor.donor, description.sponsorship], split: *repeats, B226: { text: F } }
  B230: { from: [title, title.alternative], split: "||", as: html }
  B410:
    - { from: [cifor.source.title, cg.journal, relation.journal, source] }
    - { from: &series [relation.ispartofseries, ispartof, relation], find: "/^([^;]+);/" }
    - { from: [relation.ispartofseries, ispartof] }
  B420:
    - "v.{cifor.source.volume}[({cifor.source.numbers})]"
    - "v.{cg.volume}[({cg.issue})]"
    - { from: [cifor.source.numbers, cg.issue], text: "no.{.}" }
    - { from: *series, find: "/^[^;]+;(.+)/", replace: { '/^(?:no\.? ?)?(?=\d)/i': no. } }
  B430:
    - { from: [identifier.issn, cg.issn], as: issn }
    - { from: identifier, match: '/^(?:(?:urn:)?issn:? ?)?\d{4}-\d{3}[\dX]$/i', as: issn }
  B540:
    - { from: language.iso, split: *repeats }
    - { fallback: true, from: language, split: *repeats }
  B610: { from: publisher, split: "||", B612: cg.place }
  # A harvest gives the date of issue among the times at which the repository took the item in.
  B620:
    - { from: [date.issued, issued], as: date }
    - { from: date, unless: { .: '/T\d/' }, as: date }
    - { from: date, find: '/^\d{4}/' }
  B640: { from: [cifor.source.page, format.extent, extent], unless: { .: "/bytes/" }, as: pages }
  B650: identifier.govdoc
  B660: { from: [identifier.isbn, cg.isbn, identifier], as: isbn }
  B720: [thesis.degree.name, { from: type, match: "/^thesis$/i" }]
  B810:
    - { from: [identifier.doi, cg.identifier.doi], as: doi }
    - { from: [identifier.uri, identifier], split: "||", match: "/^https?:/" }
  B820:
    { from: [identifier.citation, bibliographiccitation], unless: [{ cifor.source.title: true }, { cg.journal: true }] }
  C100:
    - { from: [cg.coverage.country, coverage.spatial, coverage], split: *repeats }
    - { fallback: true, from: cg.coverage.region, split: *repeats }
    - { fallback: true, from: subject, split: &terms '/\|\||;/', as: place }
  C110: { from: cg.coverage.region, split: *repeats }
  # Keywords are not ranked, so the first three, as many as DEVSIS allows, are primary. Class marks are no keywords.
  C210:
    - { from: subject, split: *terms, match: &word '/\p{L}{3}|[^ -~]/', as: topic, primary: 3 }
    - { from: subject, split: *terms, match: *word }
  C310: { from: [description.abstract, abstract, description], split: "||", as: html }

classes: { from: [cg.subject.cifor, subject.classification, subject.ddc, type], split: *repeats }
