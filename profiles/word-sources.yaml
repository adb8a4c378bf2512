description: The list of sources of Microsoft Word (Sources.xml)

detect:
  formats: [word-sources]

# Author/Editor/NameList/Person becomes editor/person.
rename:
  '/^author\/|namelist\//': ""

skipChecks: [cataloguing-rules]

identifier:
  prefix: WORD
  from: { from: Guid, replace: { "/[{}]/": "" } }
  digest: { from: DOI, as: doi }

fields:
  A130:
    A131: [{ when: [{ JournalName: true }, { PeriodicalTitle: true }, { BookTitle: true }], text: A }, { text: M }]
  B210:
    - { from: [Author/Person, Inventor/Person], text: &name "{@Last}[, {@First}][ {@Middle}]", names: one }
    - { from: Editor/Person, when: { BookTitle: false }, text: *name, names: person, roles: { text: editor } }
  B220:
    - { from: Author/Corporate, B226: { text: B } }
    - { from: Institution, when: { ThesisType: true }, B225: Department, B226: { text: C } }
    - { from: Institution, unless: { ThesisType: true }, B225: Department, B226: { text: D } }
  B230: Title
  B310:
    - { from: BookAuthor/Person, text: *name, names: person }
    - { from: Editor/Person, when: { BookTitle: true }, text: *name, names: person, roles: { text: editor } }
  B330: [BookTitle, InternetSiteTitle]
  B410: [JournalName, PeriodicalTitle]
  B420: ["v.{Volume}[({Issue})]", "no.{Issue}"]
  B430: { from: StandardNumber, as: issn }
  B610: { B611: [Publisher, ProductionCompany], B612: City }
  B620:
    - { text: "{Year} {Month}[ {Day}]", when: { Month: '/\D/' }, as: date }
    - { text: "{Year}[-{Month}][-{Day}]", as: date }
  B640: { from: Pages, as: pages }
  B660: { from: StandardNumber, as: isbn }
  B670: { from: Edition, as: edition }
  B710: ConferenceName
  B720: ThesisType
  B810: { from: URL, as: link }
  E110: [DOI, StandardNumber, URL]
  E140:
    from: SourceType
    lookup:
      InternetSite: web-page
      DocumentFromInternetSite: web-page
      ElectronicSource: web-page
      ArticleInAPeriodical: article
      ConferenceProceedings: conference-paper

notForPrint:
  - from: [Tag, LCID, RefOrder, SourceType, URL, YearAccessed, MonthAccessed, DayAccessed, ShortTitle, Comments, Medium]
  - from: [CountryRegion, StateProvince, Translator]
