description: CSV exports of USAID's Development Experience Clearinghouse (DEC)

detect:
  formats: [csv, tsv, xlsx]
  when: { Document ID: true, Document Title: true }

arrangeBy: local

# The DEC records a place, a pagination or a translation only where it has one, and its thesaurus is its own.
skipChecks: [cataloguing-rules, place-as-descriptor]

leaveOut:
  - reason: restricted to USAID
    when: [{ Restricted to USAID Only: "True" }, { Restricted: "Yes" }]

# Readers order by the DEC's number, PN-ABH-651, whose own letters keep it apart from any other source's.
identifier:
  prefix: ""
  from: [Document ID, { text: "USAID-{ContentItemId}" }]

fields:
  A130:
    A131: { from: Bibliographic Level, find: "/^[AMCS]/i" }
  B210:
    from: Personal Author
    split: "|"
    replace: { '/^\[/': "" }
    names: person
  # The six digits before a name are the DEC's authority code. In B224 they would be taken for the publication's own.
  B220:
    - from: Institution or USAID Bureau Author
      split: "|"
      replace: &code { '/^\d+ -/': "" }
      B226: { text: B }
    - from: Institution or USAID Sponsor
      split: "|"
      replace: *code
      B226: { text: F }
    - fallback: true
      from: Institution Name
      split: "|"
      unless: { Institution Role: P }
      B226: { text: B }
  B230: Document Title
  B240: Document Title Translated
  B330:
    from: Ancilary Data
    find: '/(?:^|\|)In: (.+)/'
    when: { Bibliographic Level: A }
    replace: { "|": " " }
  # A bar ends a typed line. It also ends one series, when a number stands before it and a capital after it.
  B410:
    from: Series Title
    split: &series '/(?<=\d)\|(?=[A-Z])/'
    take: 1
    replace:
      "|": " "
      '/, \[?(?:v|vol|no|suppl|pt)\. ?\S.*/i': ""
      # Brackets around a series and its number go around each.
      '/^(\[[^\]]*)$/': $1]
  B420:
    from: Series Title
    split: *series
    take: 1
    replace:
      "|": " "
      '/^(?:.*?, (\[?(?:v|vol|no|suppl|pt)\. ?\S.*)|.*)$/i': $1
      '/^v\. ?(\w+), no\. ?([\w/-]+)$/': v.$1($2)
      '/\b(v|no)\. (?=\d)/': $1.
      '/^([^[]*\])$/': "[$1"
  B540:
    - { from: Language ISO1 Code, split: "|" }
    - { fallback: true, from: Language of Text, split: "|" }
  B550: { text: En }
  B610: { from: Institution or USAID Publisher, split: "|", replace: *code }
  B620: [Date of Publication Freeforrm, Date of Publication Freeform, { from: Date of Publication Fixed, as: date }]
  B630: [Date of Publication Freeforrm, Date of Publication Fixed]
  B640: { B641: Pagination, B642: Collation Notes }
  B650: [{ from: Report Number, split: "|" }, NTIS Number]
  B660: ISBN
  B670: Edition
  B740:
    from: Project Number
    split: "|"
    B741: []
    B742: .
  B810: { from: Availability, replace: { '/\|If you have a copy.*/': "", "|": " ", " -- ": ": " } }
  B820:
    - { from: Series Title, split: *series, skip: 1, replace: { "|": " " }, join: "; " }
    # A note starts after a bar with a label; any other bar ends a typed line.
    - from: Ancilary Data
      split: '/\|(?=(?:[A-Z][\w .]{1,24}: |Title supplied|Related doc|Attach|''))/'
      unless: { .: "/^In: /", Bibliographic Level: A }
      replace: { "|": " " }
    - { from: Contract/Grant Number, text: "Contract {.}", replace: { "|": ", " } }
  C100:
    [
      { from: Descriptors Geographic, split: "|" },
      { fallback: true, from: USAID Geography Name, split: "|", as: place },
    ]
  C140: Class
  C210:
    - { from: Descriptions from Thesaurus, split: "|", primary: true }
    - { from: Secondary Descriptors, split: "|" }
  C220: { from: New Thesaurus Terms, split: "|" }
  # Some abstracts lost their non-breaking hyphens in an earlier conversion.
  C310: { from: Abstract, replace: { '/\uFFFD(?<=\w.)(?=\w)/': "-" } }
  E140:
    from: Bibtype Name
    replace: { '/.*\b(?:report|evaluation|study|assessment)\b.*/i': report, "/^conference.*/i": conference-paper }

classes: Bibtype Name

notForPrint:
  # The clearinghouse's own workflow, stock and prices.
  - from:
      [
        "/^(?:date(?! of publication)|create date|cost of|cd |file|fulltext|inm|inventory|number of fiche|arda)|_t(?:_date)?$/",
      ]
  - from:
      [ContentItemId, REC_NO, ABIN load Check Field, Active, Batch, Box, Category, Exclude from Prjdoc View, Indexed]
  - from: [Entered By, Prepped By, Proofed, Processing Complete, Selected for Cataloguing, Not Selected for Cataloguing]
  - from:
      [
        Mime Type,
        Shelf Location,
        Special Processing Instructions,
        Thumbnail,
        Web Collection,
        Abstract or Index,
        fliqzid,
      ]
  # Codes and second forms of what other columns give.
  - from: [Bibliographic Type Code, Notation, Primary Subject, USAID Geography Code, Title Word Alternate Spelling]
  - from:
      [
        Institution Authority Code,
        Institution Role,
        Project Sub Number,
        USAID Project Number,
        Project9 Prime Dve Activity,
      ]
  - { from: USAID Geography Name, when: { Descriptors Geographic: true } }
  - { from: Language of Text, when: { Language ISO1 Code: true } }
  - { from: Date of Publication Fixed, when: { "/^date of publication free/": true } }
  - { from: Institution Name, when: { "/^institution or usaid/": true } }
  - { from: "/^institution or usaid/", match: '/^\d+ -$/' }

# Model-labelled: a language model assigned these classes and descriptors to DEVSIS sectors, and nobody at USAID has
# reviewed them. Those about development in general have no sector, as the DEVSIS manual directs.
sectorCodes:
  "010":
    [
      Agribusiness,
      Agricultural development,
      Agricultural economics,
      Agricultural education,
      Agricultural enterprises and cooperatives,
      Agricultural finance,
      Agricultural management,
      Agricultural markets,
      Agricultural policy,
      Agricultural research,
      Agricultural technology,
      Agriculture (General),
      Animal husbandry,
      Animal nutrition and health,
      Aquaculture and fisheries,
      Cash crops,
      Crop diseases and control,
      Crop pests and control,
      Crop production,
      Crop protection,
      Farming systems,
      Fertilizers,
      Food crops,
      Food security,
      Food supply,
      Forestry,
      Irrigated farming and water management,
      Land reform,
      Livestock,
      Non-traditional crops,
      "Plant breeding, seeds and physiology",
      Rural areas / rural development,
      Soil sciences and research,
      Sustainable agriculture,
      Agrarian reform,
      Agricultural colleges,
      Agricultural cooperatives,
      Agricultural credit,
      Agricultural diversification,
      Agricultural extension,
      Agricultural planning,
      Agricultural product marketing,
      Agricultural production,
      Agricultural productivity,
      Agricultural training,
      Agricultural water management,
      Agroforestry,
      Cereals,
      Food production,
      Integrated rural development,
      Irrigation,
      Rice,
      Rural development,
      Seeds,
      Small farms,
      Varietal research,
      Wheat,
    ]
  "020":
    [
      Communications (General),
      Communications media and equipment,
      "Information management, systems and equipment",
      Information services,
      Information storage and retrieval systems,
      Mass media,
      Telecommunications,
    ]
  "030":
    [
      Adult education,
      Agricultural education,
      Basic education,
      Education (General),
      Education administration,
      Education policy,
      Education research,
      Educational delivery,
      Educational development,
      Health professional education,
      Higher education,
      Human capacity development,
      Management training,
      Nonformal education,
      Participant training,
      Teacher education,
      Vocational training,
      Agricultural colleges,
      Curriculum,
      Curriculum design,
      Education for development,
      Educational administration,
      Educational facilities,
      Graduate education,
      Medical education,
      Primary education,
      Scholarships,
      Secondary education,
      Teacher training,
      Technical training,
      Textbooks,
      Training centers,
    ]
  "040":
    [
      Alternative energy technology,
      Electric power,
      Energy (General and research),
      Energy conservation,
      Energy policy,
      Energy resource development,
      Energy technology,
      Renewable energy resources,
      Electric power distribution,
      Electric power plants,
      Electric utilities,
      Electrification,
    ]
  "050": [Small scale enterprises, Cottage industries, Handicrafts, Microenterprises]
  "060":
    [
      Business enterprises,
      Food processing,
      Industry and technology (General and research),
      Industrial development,
      Industrialization,
    ]
  "070":
    [
      Employment,
      Labor (General and research),
      Labor economics,
      Labor relations,
      Management (General and research),
      Management operations and methods,
      Management reform and development,
      Management training,
      Occupations,
      Personnel management,
      Labor unions,
      Management development,
      Trade unions,
    ]
  "080":
    [
      Government and law (General),
      Human rights and social justice,
      Laws and legislation,
      Administration of law,
      Human rights,
      Judiciary,
      Legal reform,
    ]
  "090":
    [
      Hydrology and water resources,
      Potable water,
      Water quality,
      Water supply and sanitation,
      Water supply engineering,
      Mineral resources,
      Mining,
      Water management,
      Water resources,
      Water supply,
      Water supply structures,
    ]
  "100":
    [
      Contraceptive methods,
      Demography and vital statistics,
      Family planning,
      Family planning behavior,
      Family planning education,
      Family planning services,
      Population and demography (General),
      Population groups,
      Population surveys,
      Contraceptive distribution,
      Demographic research,
      Family planning promotion programs,
      Population programs,
    ]
  "110":
    [
      Breastfeeding,
      Child nutrition,
      Child survival,
      Community health workers,
      Disease prevention and control,
      Diseases,
      Environmental / preventive health care,
      Famine and malnutrition,
      HIV / AIDS,
      Health (General),
      Health care,
      Health care administration,
      Health delivery,
      Health education,
      Health facilities,
      Health finance,
      Health policy,
      Health professional education,
      Health research,
      Human nutrition,
      Immunization,
      Infant nutrition,
      Malaria,
      Maternal child health care,
      Maternal nutrition,
      Medical equipment,
      Nutrients,
      Nutrition,
      Nutrition education,
      Primary health care,
      Reproductive health care,
      Sanitation engineering,
      Vitamins and vitamin deficiency,
      Water supply and sanitation,
      Child health care,
      Child survival activities,
      Community health care,
      Family health care,
      Health care planning,
      Immunizations,
      Medical education,
      Nutrition improvement,
      Nutrition research,
      Oral rehydration therapy,
      Public health care,
      Water sanitation,
    ]
  "120":
    [
      Democratization,
      Disaster prevention,
      Disaster recovery,
      Disaster relief and response,
      Displaced persons,
      Economic administration,
      Food aid programs,
      Governance,
      Government and law (General),
      Government programs,
      Government reform,
      Humanitarian assistance,
      Public administration,
      Social problems,
      Decentralization,
      Disaster management,
      Emergency relief,
      Public services,
      Refugee relief,
      Tax reforms,
      Taxation,
    ]
  "130":
    [
      Environmental technology,
      Industry and technology (General and research),
      Research (General),
      Science (General),
      Sciences,
      Technology,
      Technology transfer,
    ]
  "140": [Tourism]
  "150":
    [
      Air transportation,
      Land transportation,
      Railroads,
      Roads and road transport,
      Transportation (General),
      Water transportation,
      Road construction,
      Road maintenance,
    ]
  "160":
    [
      Housing,
      Housing finance,
      Housing policy and planning,
      Human settlements (General),
      Urban areas and urbanization,
      Housing administration,
      Housing investment guaranty,
      Low cost housing,
      Urban development,
    ]
