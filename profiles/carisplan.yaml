description: The Bibliographic Record Card of the Caribbean Information System (CARISPLAN), typed or in CDS/ISIS

detect:
  formats: [carisplan, iso2709, isis, isis-id, isis-xml]
  when:
    - { leader: card }
    - { 3: &level "/^(?:a|m|c|am|ac|mc|amc)$/i", 9: true }
    - { 3: *level, 19: true }
    - { 3: *level, 53: true }

countryCodes: 1974

# The card allows a chapter of a collection, and names an author again at each level.
skipChecks: [missing-field:B640, too-many-values, invalid-level, repeated-host-author, repeated-host-institution]

# The code of a country may stand before the accession number, and changes when field 87 does.
identifier:
  prefix: CARISPLAN
  from: { from: 1, replace: { '/^(?:[A-Z]{2}[ -]?)?0*(?=\d)/i': "" } }

tables:
  roles: { Au: author, Ed: editor, Co: compiler }
  # ZZ marks a theoretical work, about no place, for which DEVSIS has XZ.
  areas: { XI: "029", XC: "013", XS: "005", ZZ: XZ, FQ: TF }

# The unit is the lowest level that has a title: analytical (09), monographic (19) or collection (53).
fields:
  A120:
    from: 58
    match: '/^(?<library>(?:[^\s\d]+(?: |$))*)(?<number>.*)/'
    A121: "@library"
    A122: "@number"
  A130:
    A131: [{ when: { 9: true }, text: A }, { when: { 19: true }, text: M }, { text: C }]
    A132: { when: { 9: true, 19: false, 53: true, 36: false }, text: C }
  A190: { from: 60, lookup: { Limited: L, Restricted: R, Confidential: C }, otherwise: "" }
  B210:
    - from: 4
      # The card's crossed equals sign is typed as ##, #, ≠≠, ++, + or //.
      split: &persons '/#(?: ?#)?|≠(?: ?≠)?|%|\+\+?|\/\//'
      replace: &initial { "/,$/": "", "/(?<=[ ,.][A-Z])$/": . }
    - from: 13
      unless: &analytical { 9: true }
      split: *persons
      replace: *initial
      names: person
      roles: { from: 14, lookup: roles }
    - from: 47
      unless: &lower [{ 9: true }, { 19: true }]
      split: *persons
      replace: *initial
      names: person
      roles: { from: 48, lookup: roles }
  B220:
    # "Project #2" and "A + B Ltd" are one name each.
    - from: 6
      split: &repeats '/# ?#|≠(?: ?≠)?|%|\s(?:\+\+|\/\/)\s|#(?! ?\d)|(?<=[).])\s?\+\s/'
      match: &body '/^(?<name>.+?)(?:,?\s{0,3}\((?<city>[^()]+),\s{0,3}(?<country>[A-Za-z]{2})\s?\)\.?)?$/'
      B221: "@name"
      B222: "@city"
      B223: "@country"
      B226: { text: B }
    - {
        from: 16,
        unless: *analytical,
        split: *repeats,
        match: *body,
        B221: "@name",
        B222: "@city",
        B223: "@country",
        B226: { text: B },
      }
    - {
        from: 50,
        unless: *lower,
        split: *repeats,
        match: *body,
        B221: "@name",
        B222: "@city",
        B223: "@country",
        B226: { text: B },
      }
    - { from: 37, split: *repeats, match: *body, B221: "@name", B222: "@city", B223: "@country", B226: { text: C } }
    - { from: 45, split: *repeats, match: *body, B221: "@name", B222: "@city", B223: "@country", B226: { text: E } }
  B230: [9, { fallback: true, from: 19 }, { fallback: true, from: 53 }]
  B310:
    - {
        from: 13,
        when: *analytical,
        split: *persons,
        replace: *initial,
        names: person,
        roles: { from: 14, lookup: roles },
      }
    - from: 47
      when: &inCollection [{ 9: true, 19: false }, { 9: false, 19: true }]
      split: *persons
      replace: *initial
      names: person
      roles: { from: 48, lookup: roles }
  B320:
    - { from: 16, when: *analytical, split: *repeats, match: *body, B321: "@name", B322: "@city", B323: "@country" }
    - { from: 50, when: *inCollection, split: *repeats, match: *body, B321: "@name", B322: "@city", B323: "@country" }
  B330: [{ from: 19, when: *analytical }, { from: 53, when: *lower }]
  B340:
    {
      from: 31,
      when: *inCollection,
      unless: { 29: true },
      replace: &volume { '/^(?:vol(?:ume)?\.? ?|v\. ?)?(?=\d)/i': v. },
    }
  B410: [29, { from: 36, replace: { '/,? (?:no?\.? ?)?\d[\d/-]*$/i': "" } }]
  B420:
    - { when: { 29: true }, text: "{31}[({32})]", replace: *volume }
    - { from: 32, replace: { '/^(?=\d)/': no. } }
    - { from: 36, unless: { 29: true }, find: '/ (?:no?\.? ?)?(\d[\d/-]*)$/i', text: "no.{.}" }
  B550: { text: En }
  # The city and country are those of the first publisher.
  B610:
    B611: { from: 26, split: *repeats, unless: { .: '/^s\. ?n\.?$/i' }, join: "; " }
    B612: [27, 17]
    B613: [28, 18]
  B620: [35, { from: 33, as: date }]
  B630: [33, 35]
  B640:
    B641:
      - { from: 12, as: pages, replace: { '/^(?=[\d(])/': p. } }
      - { from: 24, unless: *analytical, replace: { '/^(\d+) ?p?\.?$/': $1p. } }
      - { from: 56, unless: *lower, replace: { '/^(\d+)$/': $1v. } }
    # A T after the number of references says that they are those of the whole book.
    B642: { from: [25, 57, 73], replace: { '/^(?:0+|\d+ ?T)$/i': "", '/^(\d+)$/': $1 ref. }, join: ", " }
  B650: [34, 63]
  # The card records even a first edition, which a citation does not mention.
  B670:
    from: 23
    unless: { .: 1 }
    as: edition
    replace: { '/^(\d+),? (rev|abd|sp)\.?$/i': "Ed. $1, $2." }
    lookup: { rev.: Rev. ed., abd.: Abridged ed., sp.: Special ed., df.: Draft }
  B710: { from: 41, B712: 42, B713: 43, B714: [46, { from: 44, unless: { .: /^0+$/ }, as: date }] }
  B720: 40
  B810: { from: 60, lookup: { Limited: Restr., Restricted: Restr., Confidential: Restr. }, otherwise: "" }
  B820:
    - { when: { 9: true, 19: true }, text: "Host document is [{31} ]of: {53}", replace: { is of: is part of } }
    - { from: 36, when: { 29: true } }
    - 67
  # Field 88 has the countries outside Latin America and the Caribbean.
  C100:
    - { from: 87, find: &code '/\b[A-Z]{2,3}\b/i', lookup: areas }
    - { fallback: true, from: 88, find: *code, lookup: areas }
  C110: { from: 88, find: *code, lookup: areas }
  # A plus sign marks a term that is not in the Macrothesaurus.
  C210:
    - {
        from: 76,
        split: &terms '/\/[\s,;.#]{0,9}\/|##|[%<>]/',
        unless: &proposed { .: '/\+[ /.]{0,3}$/' },
        replace: &bare { '/ ?\+?[ /]{0,3}(?<=[+/])\.?$/': "" },
        primary: true,
      }
    - { fallback: true, from: 76, split: *terms, replace: *bare, primary: true }
  C220: { from: 76, split: *terms, when: *proposed, replace: *bare }
  C310: { from: 72, join: " " }

# The card's type and level, roles, a first edition, "s.n.", coded dates, and the keeping of the record.
notForPrint:
  - from: [2, 3, 14, 23, 26, 33, 44, 48, 56, 60, 73]
  - '/^(?:89|9\d)$/'
