description: EPrints repositories, exported as EP3 XML or as JSON

detect:
  formats: [eprints, eprints-json]

# In XML each value of a list is an <item>.
rename:
  '/\/item\b/': ""

skipChecks: [cataloguing-rules]

deleted:
  when: { eprint_status: deletion }

leaveOut:
  - reason: not yet public in the source
    when: [{ eprint_status: [inbox, buffer] }, { metadata_visibility: hide }]

# An item's number is unique only within its repository, whose address stands for it.
identifier:
  prefix: [{ from: [id, uri], when: { eprintid: true }, find: '/^https?:\/\/(?:www\.)?([^\/:]+)/' }, { text: EPRINTS }]
  from: eprintid
  digest: { from: [doi, id_number], as: doi }

fields:
  A130:
    A131:
      - { when: [{ type: [article, book_section] }, { publication: true, type: conference_item }], text: A }
      - { text: M }
  B210:
    - { from: creators/name, text: &person "{@family}[, {@given}][, {@lineage}]", names: one }
    - from: editors/name
      unless: [&inBook { type: [book_section, conference_item] }, &authoredArticle { type: article, creators: true }]
      text: *person
      names: person
      roles: { text: editor }
    - fallback: true
      from: contributors
      text: "{@name/family}[, {@name/given}]"
      names: one
      roles: "@type"
  B220:
    - from: [corp_creators, corp_creators/name]
      unless: &holder { "@group": true }
      B226: { text: B }
    - { from: institution, when: { type: thesis }, B225: department, B226: { text: C } }
    - { from: institution, unless: { type: thesis }, B225: department, B226: { text: D } }
    - { from: [funders, funders/agency, funders/name], unless: *holder, B226: { text: F } }
  B230: { from: [title, title/text, title/name, alt_title], unless: *holder }
  B310: { from: editors/name, when: *inBook, text: *person, names: person, roles: { text: editor } }
  B330: { from: book_title, when: *inBook }
  B340: { from: volume, when: &inVolume { book_title: true, series: false, publication: false }, as: volume }
  B410: [publication, series]
  B420: [{ unless: *inVolume, text: "v.{volume}[({number})]" }, "no.{number}"]
  B430: { from: issn, as: issn }
  B540: [language, language_mult]
  B610: { unless: { type: article }, B611: publisher, B612: place_of_pub }
  B620: [{ from: [date, dates/date], unless: *holder, as: date }, { when: { ispublished: inpress }, text: in press }]
  B640: [{ from: pagerange, as: pages }, { from: pages, as: extent }, "article {article_number}"]
  B650: { from: id_number, unless: { .: '/10\.\d{4}|^https?:/' }, when: { type: monograph } }
  B660: { from: isbn, as: isbn }
  B710: { from: event_title, B712: event_location, B714: event_dates }
  B720: [{ from: [thesis_name, thesis_degree, thesis_type], lookup: degrees }, { when: { type: thesis }, text: Thesis }]
  B740: { from: projects, unless: *holder }
  B810: { from: [official_url, id, uri], as: link }
  B820: note
  C210: { from: keywords, unless: *holder, as: keywords, primary: auto }
  C310: [{ from: abstract, unless: *holder }, abstract/text, abstract/name]
  E110:
    - doi
    - id_number
    - official_url
    - { from: related_url, when: { "@type": doi, "@description": Article }, text: "{@url}" }
  E140: { from: type, lookup: { monograph: report } }
  # The subjects that EPrints comes with are the classes of the Library of Congress.
  E210: { from: subjects, unless: *holder, match: '/^[A-HJ-NP-VZ][A-Z]?\d{0,4}$/', E211: { text: lcc }, E212: . }

tables:
  degrees: { phd: PhD, dphil: DPhil, mphil: MPhil, engd: EngD, masters: Master's, doctoral: Doctorate, other: Thesis }

classes: [subjects, divisions]

notForPrint:
  # The repository's own keeping of the item.
  - '/^(?:id|uri|rev_number|documents|files|eprint_status|userid|importid|source|dir|datestamp|lastmod|status_changed|metadata_visibility)\b/'
  - "/^(?:item_issues|edit_lock|sword_|contact_email|suggestions|full_text_status|refereed|ispublished|date_type|succeeds|commentary|fileinfo)/"
  - '/^(?:rioxx|hoa_|dates\/|rights|copyright_holders|referencetext|related_url|official_cit|divisions|subjects|collection|reviewer)/'
  # Details of what is printed.
  - '/^(?:creators|editors|corp_creators|funders)\/(?:id|orcid|uri|email|ror|grant_number|name\/honourific)/'
  - { from: '/^editors\//', when: *authoredArticle }
  - '/\/lang$/'
  - { from: '/^contributors\//', when: [{ creators: true }, { editors: true }] }
  - from: [pres_type, event_type, monograph_type, thesis_type, id_number, official_url, pages, publisher, place_of_pub]
