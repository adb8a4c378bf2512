description: The bibliographic format of CEPAL (ECLAC), as kept in CDS/ISIS and ABCD

detect:
  formats: [iso2709, isis, isis-id, isis-xml]
  when: { 4: "/^[a-z]{1,4}$/i", 6: "/^(?:a?m?c?s?|k)$/i" }

structure: isis

skipChecks:
  - missing-field:B640
  - missing-translation
  - no-primary-area
  - too-many-values

# Field 8 is the centre's own control number. Field 2 is in many databases a copy of the MFN, and so is not used.
identifier:
  prefix: [{ text: "{7}", when: { 8: true } }, { text: CEPAL }]
  from: 8

tables:
  # ZZ marks a theoretical work, about no place, for which DEVSIS has XZ.
  areas: { ZZ: XZ }

# The unit is the lowest level that has a title: analytic (12), monographic (18), collection (25) or serial (30).
fields:
  A120:
    from: 3
    match: '/^(?:(?<library>[A-Z]{2}-[\w/]+): )?(?<number>.*)/'
    A121: "@library"
    A122: "@number"
  A130:
    A131:
      - { when: { 12: true }, text: A }
      - { when: { 18: true }, text: M }
      - { when: { 25: true }, text: C }
      - { text: S }
  B210:
    - from: 10
      text: &person "{$*a}[, {$b}]"
      replace: &initial { "/(?<=[ ,.][A-Z])$/": . }
      names: person
      roles: &roles [$r, $f]
    - { from: 16, unless: { 12: true }, text: *person, replace: *initial, names: person, roles: *roles }
    - { from: 23, unless: [{ 12: true }, { 18: true }], text: *person, replace: *initial, names: person, roles: *roles }
  B220:
    - { from: 11, B226: { text: B } }
    - { from: 17, unless: { 12: true }, B226: { text: B } }
    - { from: 24, unless: [{ 12: true }, { 18: true }], B226: { text: B } }
    - { from: 29, unless: [{ 12: true }, { 18: true }, { 25: true }], B226: { text: B } }
    - { from: 50, B226: { text: C } }
    - { from: 52, B226: { text: E } }
    - { from: 58, B226: { text: F } }
  B230:
    - 12
    - { fallback: true, from: 18 }
    - { fallback: true, from: 25 }
    - { fallback: true, from: 30 }
  B270: [13, { from: 19, unless: { 12: true } }, { from: 26, unless: [{ 12: true }, { 18: true }] }]
  B310:
    - { from: 16, when: { 12: true }, text: *person, replace: *initial, names: person, roles: *roles }
    - { from: 23, when: { 18: true, 12: false }, text: *person, replace: *initial, names: person, roles: *roles }
  B320:
    - { from: 17, when: { 12: true } }
    - { from: 24, when: { 18: true, 12: false } }
  B330:
    - { from: 18, when: { 12: true } }
    - { from: 25, when: [{ 12: true }, { 18: true }] }
  B340: { from: 21, when: { 18: true, 25: true }, replace: { '/^(?=\d)/': v. } }
  B410:
    - { from: 30, when: [{ 12: true }, { 18: true }, { 25: true }] }
    - 22$*a
  B420:
    - { text: "{31}[({32})]", replace: { '/^(?:vol?\.? ?|v\. ?|(?=\d))/i': v., '/\(no?\.? ?/i': (, '/^v\.$/': "" } }
    - { from: [32, 22$v], replace: { '/^(?:no?\.? ?)?(?=\d)/i': no. } }
  B430: 35
  B540: [64, { from: 66, match: '/^\S+$/' }]
  B550: { text: Es }
  B560: 65
  B610:
    B611: { from: 38, unless: { .: '/^s\. ?[en]\.?$/i' }, replace: { "/<([^<>]*)>/": "[$1]" } }
    B612: { from: 39, replace: { '/^s\. ?l\.?$/i': s.l., "/<([^<>]*)>/": "[$1]" } }
    B613: 40
  B620: [{ from: 43, replace: { "/^<(.*)>$/": "[$1]" } }, { from: 44, match: '/^\d/', as: date }]
  B630: [43, 44]
  B640:
    B641:
      - { from: 14, as: pages }
      - { from: [20, 27], replace: { '/^<(\d+) ?p\.?>$/': "($1)p.", "/^<(.*)>$/": "[$1]", '/^(\d+) ?p?\.?$/': $1p. } }
    B642:
      from: [42, 73]
      replace: { "/^<(.*)>$/": $1, '/(?<=\b(?:tbls|grafs|maps|ilus|il|ref|diagrs))$/': . }
      join: ", "
  B650: [45, 48]
  B660: 47
  B670: 41
  B710: { from: 53, B712: 54, B713: 55, B714: 56 }
  B720: 51
  B740: { B741: 59, B742: 60 }
  B810: { from: 62, lookup: { Confidencial: Restr., Limitada: Restr., Restringida: Restr. }, otherwise: "" }
  B820: [{ from: 66, match: "/ /" }, 67, 37, 68]
  C100:
    - { from: 83, split: "/[<>]/", lookup: areas }
    - { fallback: true, from: 82, split: "/[<>]/", lookup: areas, as: title-case }
    - { fallback: true, from: 84, split: "/[<>]/", lookup: areas }
  C110: { from: 84, split: "/[<>]/", unless: { .: ZZ } }
  C140: 80
  C210:
    - { from: 76, split: "/[<>]/", as: topic, primary: true }
    - { from: 79$*a, unless: { 76: true }, as: topic, subdivisions: [$x, $w], primary: true }
    - { from: [76, 77, 79$*a], split: "/[<>]/" }
  C220: { from: 78, split: "/[<>]/" }
  C310: { from: 72, as: html, join: " " }
  C410: { from: 85, split: "/[<>]/" }
  D120: 97
  E140:
    - { when: [{ 4: /T/i }, { 51: true }], text: thesis }
    - { when: { 6: /^as$/i }, text: article }
    - { when: { 4: /C/i, 12: true }, text: conference-paper }
    - { when: { 12: true }, text: chapter }
    - { when: { 4: /C/i }, text: proceedings }
    - { when: { 6: /^s$/i }, text: serial }
    - { when: { 4: "/[NR]/i" }, text: report }
    - { when: { 18: true }, text: book }

classes: [80, 81]

notForPrint:
  # The kind of record, dates in their coded form, the period covered, and a table of contents.
  - from: [1, 2, 4, 5, 6, 7, 9, 15, 33, 34, 36, 44, 57, 62, 63, 74, 75, 86, 87]
  - { from: 38, match: '/^s\. ?[en]\.?$/i' }
  - { from: 84, match: /ZZ/ }
  # The keeping of the record, its copies, and local fields.
  - '/^(?:8[89]|9\d|\d{3,})$/'
